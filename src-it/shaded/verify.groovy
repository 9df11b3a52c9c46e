def log = new File(basedir, 'build.log').getText('UTF-8')

def deployed = new File(basedir, 'target/deployed/org/example/app/1.0')
assert !new File(deployed, 'app-1.0.pom').text.contains('words-runtime')
assert new File(deployed, 'app-1.0.jar').length() > 1_000_000
assert log.count('files checked, no failures') == 2
