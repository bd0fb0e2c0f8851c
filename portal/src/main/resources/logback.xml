<configuration>
  <!-- Standard output is for results. Line ends in a message are replaced, so that no input can forge a log line. -->
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <pattern>%d{yyyy-MM-dd'T'HH:mm:ss.SSSXXX} %level %logger{0}: %replace(%message){'[\r\n]+', ' '}%n</pattern>
    </encoder>
  </appender>
  <logger name="org.moveover" level="INFO"/>
  <logger name="org.moveover.portal.PortalApplication" level="WARN"/>
  <logger name="org.apache.activemq.audit" level="OFF"/>
  <!-- Flyway warns of every H2 that is newer than itself, and Artemis of queues that we want to have no dead letters. -->
  <logger name="org.flywaydb" level="ERROR"/>
  <logger name="org.apache.activemq.artemis.core.server" level="ERROR"/>
  <!-- It reports the last will of each revoked gateway as an error. -->
  <logger name="org.apache.activemq.artemis.core.protocol.mqtt" level="OFF"/>
  <!-- It repeats the cause of a failed start, which the command prints. -->
  <logger name="org.springframework.boot.web.server.servlet.context" level="ERROR"/>
  <!-- A browser that leaves in the middle of a live update is no fault. One that loses its link says so itself. -->
  <logger name="com.vaadin.flow.server.communication.PushAtmosphereHandler" level="OFF"/>
  <logger name="org.atmosphere" level="OFF"/>
  <root level="WARN">
    <appender-ref ref="stderr"/>
  </root>
</configuration>
