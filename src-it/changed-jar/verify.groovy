def log = new File(basedir, 'build.log').getText('UTF-8')

assert log.contains('app is not packaged: there is no target/app-1.0.jar; run `mvn package words:encode`')
assert log.contains('Using target/app-1.0.jar from an earlier build')
assert log.contains('files checked, no failures')
assert log.contains('CHANGED    app-1.0.jar: its CID is now bafkrei')
