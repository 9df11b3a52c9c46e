def build = new GroovyClassLoader(getClass().classLoader).parseClass(new File(checkout, 'src-it/Build.groovy')).newInstance(basedir: basedir, checkout: checkout)

assert build.names('target/suite-1.0-all.words') == [
    'core-1.0-sources.jar', 'core-1.0.jar', 'core-1.0.pom', 'notes.txt', 'shop-1.0.jar', 'shop-1.0.pom', 'suite-1.0.pom']
assert build.file('target/suite-1.0-all.words.phrase').text.trim() == build.phrase(1)
assert build.file('core/target/core-1.0.words').text.contains('scheme: bytewords')
assert build.names('shop/target/store.words') == ['shop-1.0.jar', 'shop-1.0.pom']
assert build.names('empty/target/empty-1.0.words') == ['empty-1.0.pom']
assert build.run(1).count(' checked, no failures') == 5

assert [2, 3].every { build.run(it).contains('`expect` is configured but empty') }
assert build.run(4).contains('shop-1.0.jar: found as store.jar')
assert build.run(6).contains('CHANGED    core-1.0.jar') && build.run(6).contains('MISSING    shop-1.0.jar')
assert build.run(7).contains('the classifier pattern `javadco` matches nothing')
