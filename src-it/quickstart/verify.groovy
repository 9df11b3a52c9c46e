def build = new GroovyClassLoader(getClass().classLoader).parseClass(new File(checkout, 'src-it/Build.groovy')).newInstance(basedir: basedir, checkout: checkout)

assert build.names('target/hello-1.0-all.words') == ['client-1.0.jar', 'client-1.0.pom', 'hello-1.0.pom', 'server-1.0.jar', 'server-1.0.pom']
assert build.file('target/hello-1.0-all.words.phrase').text == build.phrase(1) + '\n'
assert build.run(1).contains('[3/3]') && !build.run(1).contains('[4/3]')
assert build.run(2) =~ /hello-1.0-all.words: [58] files checked, no failures/
assert build.run(2).contains('not where either came from')
