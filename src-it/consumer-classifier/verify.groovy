def build = new GroovyClassLoader(getClass().classLoader).parseClass(new File(checkout, 'src-it/Build.groovy')).newInstance(basedir: basedir, checkout: checkout)

assert build.assertRelease('repository', build.phrase(1)).text.contains('file: app-1.0-consumer.pom')
