def build = new GroovyClassLoader(getClass().classLoader).parseClass(new File(checkout, 'src-it/Build.groovy')).newInstance(basedir: basedir, checkout: checkout)

assert build.names('target/suite-1.0-all.words') == ['suite-1.0.pom', 'tools-1.0.jar', 'tools-1.0.pom']
assert build.file('target/suite-1.0-all.words.phrase').text.trim() == build.phrase(1)
