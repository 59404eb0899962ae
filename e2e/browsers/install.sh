#!/bin/sh
# Installs what `npm run test:browsers` needs. For Debian, as root.
set -e
apt-get update -qq
DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends \
  firefox-esr webkit2gtk-driver xvfb libgl1-mesa-dri libegl1 libgles2 ffmpeg
