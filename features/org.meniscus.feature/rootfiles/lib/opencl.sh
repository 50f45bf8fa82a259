# shellcheck shell=bash
# Lets the OpenCL backend find its library. Sourced by the launcher.

# JOCL opens libOpenCL.so, but only a development package installs that name. Links it in a folder.
link_opencl() {
  local folder=$1/opencl library
  library=$(PATH=$PATH:/sbin:/usr/sbin ldconfig -p 2>/dev/null |
    sed -n 's/^.*libOpenCL\.so\.1 (.*64.*) => //p' | tail -n 1) || true
  if [ -n "$library" ] && mkdir -p "$folder" && ln -sf "$library" "$folder/libOpenCL.so"; then
    export LD_LIBRARY_PATH=${LD_LIBRARY_PATH:+$LD_LIBRARY_PATH:}$folder
  fi
}
