<?xml version="1.0" encoding="UTF-8"?>
<sdpng xmlns="http://www.iana.org/sdpng" xmlns:sdpng="http://www.iana.org/sdpng" xmlns:wb="urn:example:whiteboard">
  <cap>
    <wb:canvas name="vector">
      <wb:model>vector</wb:model>
      <wb:tools>pen text</wb:tools>
      <wb:width max="2048"/>
      <wb:pressure status="opt">fine</wb:pressure>
    </wb:canvas>
    <wb:canvas name="raster">
      <wb:model>raster</wb:model>
      <wb:width max="1024"/>
    </wb:canvas>
  </cap>
  <cfg>
    <component name="board" media="application">
      <alt name="board-vector">
        <wb:canvas ref="vector"><wb:seat>tablet</wb:seat></wb:canvas>
      </alt>
      <alt name="board-raster">
        <wb:canvas ref="raster"><wb:seat>tablet</wb:seat></wb:canvas>
      </alt>
    </component>
  </cfg>
</sdpng>
