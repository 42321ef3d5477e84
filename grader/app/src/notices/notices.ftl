<#-- A licence with no text in licenses/, or a missing copyright line, stops the build. -->
<#assign copyrights = {
  "com.github.junrar": "RAR and UnRAR: copyright Alexander Roshal",
  "me.tongfei": "Copyright (c) 2015--2020 Tongfei Chen",
  "org.codehaus.woodstox": "Copyright (c) 2010- FasterXML.com",
  "org.java-websocket": "Copyright (c) 2010-2020 Nathan Rajlich",
  "org.jline": "Copyright (c) 2002-2020, the original author or authors.",
  "org.ow2.asm": "Copyright (c) 2000-2011 INRIA, France Telecom",
  "org.slf4j": "Copyright (c) 2004-2022 QOS.ch Sarl (Switzerland)"
}>
<#assign needNoCopyrightLine = ["0BSD", "Apache-2.0", "MPL-2.0"]>
THIRD-PARTY NOTICES

syncgrade.jar holds the libraries listed here, unchanged. Each stays under its
own licence, which is printed after the libraries that use it. None of these
licences is the licence of syncgrade itself.

The licence and notice files that came with a library are in the folder
third-party, beside this file. Pass both on with any copy of syncgrade.jar.
Inside the jar, they are in META-INF.
<#list licenseMap as entry>
<#assign licence = entry.getKey()>
<#if entry.getValue()?size gt 0>

===============================================================================
Licence: ${licence}
===============================================================================

<#list entry.getValue() as library>
* ${library.name} (${library.groupId}:${library.artifactId}:${library.version})
<#if library.url??>
  ${library.url}
</#if>
<#if copyrights[library.groupId]??>
  ${copyrights[library.groupId]}
<#elseif !needNoCopyrightLine?seq_contains(licence)>
<#stop "Add the copyright line of ${library.groupId} to src/notices/notices.ftl.">
</#if>
</#list>

<#if licence == "MPL-2.0">
The Source Code Form of these libraries is available to you, free of charge,
under the Mozilla Public License 2.0. Get it at the address given for each, or
as the "sources" jar of the same name and version on Maven Central. No terms of
syncgrade limit or alter your rights in that source code.

<#elseif licence == "UnRAR">
junrar is derived from UnRAR, and syncgrade uses it only to unpack RAR archives.
The code may not be used to develop a RAR (WinRAR) compatible archiver.

</#if>
<#include "licenses/${licence}.txt" parse=false>
</#if>
</#list>
