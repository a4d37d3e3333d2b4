# Runs a Vivado script against stand-in commands, which insist on Vivado's order of steps and on
# files and ports that exist. SETUP_SLACK and HOLD_SLACK are what the "router" finds;
# QUERIED_SLACK makes it tell the script otherwise than its report.
set done {}
set verilog {}

proc step {name after} {
  if {$after ne {} && $after ni $::done} { error "$name came before $after" }
  lappend ::done $name
}

proc slurp {path} {
  set file [open $path]
  try { return [read $file] } finally { close $file }
}

proc spit {path text} {
  set file [open $path w]
  puts $file $text
  close $file
}

proc slack {check {otherwise 0.050}} {
  set name [string toupper $check]_SLACK
  if {[info exists ::env($name)]} { return $::env($name) }
  return $otherwise
}

proc read_verilog {path} { append ::verilog [slurp $path] }
proc read_xdc {path} { source $path; step read_xdc {} }
proc current_design {} { return design }
proc set_property {args} { if {[llength $args] != 3} { error "set_property $args" } }
proc create_clock {-period period port} { step create_clock {} }

proc get_ports {name} {
  regexp {module fog_top \(([^)]*)\)} $::verilog -> ports
  if {![regexp "wire $name\\M" $ports]} { error "fog_top has no port $name" }
  return $name
}

proc synth_design {-top top -part part} {
  foreach {-> module} [concat [regexp -all -inline -line {^ +(fog_\w+) (?:#|u_)} $::verilog] [list {} $top]] {
    if {![regexp "module $module\\M" $::verilog]} { error "module $module was not read" }
  }
  step synth_design create_clock
}

proc opt_design {} { step opt_design synth_design }
proc place_design {} { step place_design opt_design }
proc route_design {} { step route_design place_design }
proc report_utilization {args} { step report_utilization synth_design }
proc get_timing_paths {check} { step get_timing_paths route_design; string range $check 1 end }
proc get_property {name check} { slack queried [slack $check] }
proc write_bitstream {-force path} { step write_bitstream route_design; spit $path "from Vivado" }

proc report_timing_summary {-file path} {
  step report_timing_summary route_design
  spit $path "
    WNS(ns)      TNS(ns)  TNS Failing Endpoints  TNS Total Endpoints      WHS(ns)      THS(ns)
    -------      -------  ---------------------  -------------------      -------      -------
     [slack setup]       0.000                      0                 3120        [slack hold]       0.000"
}

if {[catch {source [lindex $argv 0]} cause]} {
  puts "ERROR: $cause"
  exit 1
}
