<?xml version="1.0"?>
<ruleset name="motion-clip">
  <file>motion-clip.php</file>
  <file>includes</file>
  <rule ref="PSR12"/>
  <rule ref="Generic.PHP.RequireStrictTypes"/>
  <rule ref="Generic.Files.LineLength">
    <properties><property name="lineLimit" value="160"/></properties>
  </rule>
</ruleset>
