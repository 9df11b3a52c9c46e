def build = new GroovyClassLoader(getClass().classLoader).parseClass(new File(checkout, 'src-it/Build.groovy')).newInstance(basedir: basedir, checkout: checkout)

def phrase = build.phrase(1)
def manifest = build.assertRelease('deployed', phrase)
def car = 'target/published-1.0-all.words.car'

assert build.run(3).contains('no failures; the release phrase matches') && build.run(3).contains('standalone-pom')
assert build.run(4).contains('ok         published-lib-1.0.jar')
assert build.run(5).contains('the release phrase is that of a different manifest')
assert build.run(6).contains('depends on org.example:published-tool:jar:2.0, which the manifest')
assert build.run(8).contains('CHANGED    published-lib-1.0.jar')

def assertFetches = { String folder, String source ->
    assert build.words('fetch', '--from', source, '-o', folder, phrase).contains('fetched and checked')
    assert build.words('verify', '--complete', '--expect', phrase, folder).contains('the release phrase matches')
    assert build.file(folder + '/published-lib-1.0.jar').bytes == build.file('lib/target/published-lib-1.0.jar').bytes
}
assertFetches('from-car', car)
assertFetches('from-folder', manifest.path)

def mirror = com.sun.net.httpserver.HttpServer.create(new InetSocketAddress('127.0.0.1', 0), 0)
mirror.createContext('/') { exchange ->
    def file = build.file('deployed' + exchange.requestURI.path)
    exchange.sendResponseHeaders(file.isFile() ? 200 : 404, 0)
    exchange.responseBody.withCloseable { it << (file.isFile() ? file.bytes : '') }
}
mirror.start()
try {
    assertFetches('from-mirror', "http://127.0.0.1:${mirror.address.port}/org/example/published/1.0/${manifest.name}")
} finally {
    mirror.stop(0)
}

if (requireTools != 'true' && !new File(checkout, 'config/node/node_modules').exists()) {
    System.err.println('Skipped fetching from a gateway; run `npm ci` in config/node to have that test.')
    return true
}
def gateway = ['node', checkout + '/config/node/gateway.js', build.file(car).path].execute()
try {
    assertFetches('from-gateway', gateway.inputStream.newReader().readLine())
} finally {
    gateway.destroy()
}
true
