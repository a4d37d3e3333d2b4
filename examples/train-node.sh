#!/bin/sh
# Trains a node from a folder of labelled recordings, and checks it before and after.
#
#   train-node.sh PORT FOLDER MODEL [options of `fogaccel device train`]
#
# No board? `fogaccel emulate --link node.port` gives a PORT.
set -eu
port=${1:?name the port} folder=${2:?name the folder} model=${3:?name the model file to write}
shift 3
fogaccel=${FOGACCEL:-fogaccel}

"$fogaccel" device selftest --port "$port"
"$fogaccel" device train "$folder" --out "$model" --port "$port" "$@"
"$fogaccel" device replay "$folder" --samples 500 --port "$port"
"$fogaccel" device info --port "$port"
