#!/bin/sh
# Prints a made-up recording of 15 s: a walk, with quick short steps from 6 s to 10 s.
# The shipped model takes those steps for a freeze, so it serves to try the wearer's button.
LC_ALL=C awk 'BEGIN {
  print "time_s,ax_g,ay_g,az_g,gx_dps,gy_dps,gz_dps"
  for (n = 0; n < 750; n++) {
    t = n / 50
    hurries = t >= 6 && t < 10
    quick = hurries ? sin(6.2832 * 3 * t) : 0
    stride = hurries ? 0 : sin(6.2832 * t)
    printf "%.2f,%.3f,%.3f,0,0,0,%.1f\n", t, 1 + 0.1 * quick + 0.2 * stride, 0.3 * stride, 100 * quick + 150 * stride
  }
}'
