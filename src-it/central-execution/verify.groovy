def build = new GroovyClassLoader(getClass().classLoader).parseClass(new File(checkout, 'src-it/Build.groovy')).newInstance(basedir: basedir, checkout: checkout)

build.assertCentralBundle()
