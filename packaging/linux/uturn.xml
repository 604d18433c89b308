<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-uturn">
    <comment>U-Turn worksheet</comment>
    <sub-class-of type="text/plain"/>
    <icon name="uturn"/>
    <glob pattern="*.uturn"/>
  </mime-type>
</mime-info>
