<mc-clip autoplay>
  <h1>Hello</h1>
  <mc-effect selector="h1" from={{ opacity: 0, y: 30 }}></mc-effect>
</mc-clip>
