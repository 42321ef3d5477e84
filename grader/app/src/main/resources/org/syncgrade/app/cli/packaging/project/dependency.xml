    <dependency>
      <groupId>course</groupId>
      <artifactId>library-@number@</artifactId>
      <version>1</version>
      <scope>system</scope>
      <systemPath>${syncgrade.lib}/@jar@</systemPath>
    </dependency>
