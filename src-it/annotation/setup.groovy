new File(basedir, 'src/main/resources/large.txt').text = (0..<65536).collect { "w$it" }.join('\n')
true
