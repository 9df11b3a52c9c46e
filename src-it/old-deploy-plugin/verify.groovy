def build = new GroovyClassLoader(getClass().classLoader).parseClass(new File(checkout, 'src-it/Build.groovy')).newInstance(basedir: basedir, checkout: checkout)

assert build.run(1) =~ /core would be deployed without the aggregate manifest.*maven-deploy-plugin 2.7 has no deployAtEnd.*<extensions>true/
assert build.files('bound').isEmpty()
assert build.assertRelease('held', build.phrase(2)) == build.file('held/org/example/core/1.0/core-1.0-all.words')
assert build.run(3).contains('suite-1.0-all.words was not deployed: it was written after core was deployed')
