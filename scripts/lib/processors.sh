# Sourced by the scripts: names processors as Node does.
case $(uname -m) in
  x86_64) host_processor=x64 other_processor=arm64 other_machine=aarch64 ;;
  aarch64) host_processor=arm64 other_processor=x64 other_machine=x86_64 ;;
  *) echo "gangway: it builds on Linux x64 and arm64, and this is $(uname -sm)" >&2; exit 1 ;;
esac
cross_compiler=$other_machine-linux-gnu-gcc
