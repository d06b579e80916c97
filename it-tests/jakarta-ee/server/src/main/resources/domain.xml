<?xml version="1.0" encoding="UTF-8"?>
<!-- One HTTP listener, on loopback. There is no admin, JMX or IIOP listener, no JMS broker and no cluster. -->
<domain version="10.0" application-root="${com.sun.aas.instanceRoot}/applications"
        log-root="${com.sun.aas.instanceRoot}/logs">
  <security-configurations>
    <authorization-service name="authorization" default="true">
      <security-provider name="simpleAuthorization" type="Simple" provider-name="simpleAuthorizationProvider">
        <authorization-provider-config name="simple" support-policy-deploy="false"/>
      </security-provider>
    </authorization-service>
  </security-configurations>
  <system-applications/>
  <applications/>
  <resources>
    <jdbc-connection-pool name="books" res-type="javax.sql.DataSource" datasource-classname="org.h2.jdbcx.JdbcDataSource">
      <property name="URL" value="jdbc:h2:mem:books;DB_CLOSE_DELAY=-1;INIT=RUNSCRIPT FROM 'classpath:book.sql'"/>
    </jdbc-connection-pool>
    <jdbc-resource jndi-name="jdbc/books" pool-name="books"/>
  </resources>
  <servers>
    <server name="server" config-ref="server-config">
      <resource-ref ref="jdbc/books"/>
    </server>
  </servers>
  <configs>
    <config name="server-config">
      <network-config>
        <network-listeners>
          <network-listener name="http" address="127.0.0.1" port="${books.port}" protocol="http" transport="tcp"
                            thread-pool="http-thread-pool"/>
        </network-listeners>
        <protocols>
          <protocol name="http">
            <http default-virtual-server="server">
              <file-cache/>
            </http>
          </protocol>
        </protocols>
        <transports>
          <transport name="tcp"/>
        </transports>
      </network-config>
      <http-service>
        <access-log/>
        <virtual-server id="server" network-listeners="http"/>
      </http-service>
      <thread-pools>
        <thread-pool name="http-thread-pool"/>
        <thread-pool name="work"/>
      </thread-pools>
      <admin-service type="das-and-server" system-jmx-connector-name="system">
        <jmx-connector name="system" enabled="false" address="127.0.0.1" port="8686" auth-realm-name="file"/>
        <das-config autodeploy-enabled="false" dynamic-reload-enabled="false"/>
      </admin-service>
      <iiop-service>
        <orb use-thread-pool-ids="work"/>
      </iiop-service>
      <jms-service type="DISABLED"/>
      <availability-service availability-enabled="false"/>
      <security-service jacc="simple">
        <auth-realm name="file" classname="com.sun.enterprise.security.auth.realm.file.FileRealm">
          <property name="file" value="${com.sun.aas.instanceRoot}/config/keyfile"/>
          <property name="jaas-context" value="fileRealm"/>
        </auth-realm>
        <jacc-provider name="simple" policy-provider="org.glassfish.exousia.modules.locked.SimplePolicyProvider"
                       policy-configuration-factory-provider="org.glassfish.exousia.modules.locked.SimplePolicyConfigurationFactory"/>
      </security-service>
      <transaction-service tx-log-dir="${com.sun.aas.instanceRoot}/logs"/>
      <monitoring-service>
        <module-monitoring-levels/>
      </monitoring-service>
      <java-config>
        <!-- GlassFish looks for its own certificate at start-up, even without TLS. -->
        <jvm-options>-Djavax.net.ssl.keyStore=${com.sun.aas.instanceRoot}/config/keystore.jks</jvm-options>
        <jvm-options>-Djavax.net.ssl.trustStore=${com.sun.aas.instanceRoot}/config/cacerts.jks</jvm-options>
      </java-config>
    </config>
  </configs>
</domain>
