<?xml version="1.0" encoding="UTF-8"?>
<!-- Not an annotation: Maven 3.8 passes over annotated classes that were compiled for Java 17. -->
<component-set>
  <components>
    <component>
      <role>org.apache.maven.AbstractMavenLifecycleParticipant</role>
      <role-hint>dev.wordprint.words</role-hint>
      <implementation>dev.wordprint.maven.ReleaseExtension</implementation>
      <requirements>
        <requirement>
          <role>org.codehaus.plexus.PlexusContainer</role>
          <field-name>container</field-name>
        </requirement>
      </requirements>
    </component>
  </components>
</component-set>
