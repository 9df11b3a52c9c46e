def build = new GroovyClassLoader(getClass().classLoader).parseClass(new File(checkout, 'src-it/Build.groovy')).newInstance(basedir: basedir, checkout: checkout)

assert build.run(1) =~ /suite would be deployed without the aggregate manifest.*central-publishing-maven-plugin 0.8.0 takes.*<extensions>true/

new java.util.zip.ZipFile(build.file('target/central-publishing/central-bundle.zip')).withCloseable { zip ->
    zip.entries().findAll { !it.directory }.each { entry ->
        build.file('bundle/' + entry.name).tap { parentFile.mkdirs() }.bytes = zip.getInputStream(entry).bytes
    }
}
assert build.isSigned(build.assertRelease('bundle', build.phrase(2)))
assert build.names('target/suite-1.0-all.words') == ['core-1.0.jar', 'core-1.0.pom', 'suite-1.0.pom', 'tools-1.0.jar', 'tools-1.0.pom']
