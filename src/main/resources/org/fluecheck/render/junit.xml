  <testsuite name="{file}" tests="{cases.size}" failures="{failures}" errors="{errors}" skipped="{skipped}" time="0">
    {#if report}
    <properties>
      <property name="regulator" value="{report.regulator}"/>
      <property name="verdict" value="{report.verdict}"/>
      {#for waiver in report.waivers}
      <property name="waiver" value="{waiver.describe}"/>
      {/for}
      <property name="engine" value="{report.provenance.engine}"/>
      <property name="inputSha256" value="{report.provenance.inputSha256}"/>
      <property name="rulesSha256" value="{report.provenance.rulesSha256}"/>
    </properties>
    {/if}
    {#for c in cases}
    <testcase classname="{file}.{c.group}" name="{c.name}" time="0">
      {#if c.passed}
      <system-out>{c.type}: {c.message}</system-out>
      {#else if c.outcome.name == 'SKIPPED'}
      <skipped message="{c.type}: {c.message}"/>
      {#else}
      <{c.outcome} type="{c.type}" message="{c.message}">{c.details}</{c.outcome}>
      {/if}
    </testcase>
    {/for}
  </testsuite>
