def log = new File(basedir, 'build.log').getText('UTF-8')

assert !new File(basedir, 'target/deployed/org/example/app/1.0/app-1.0.pom').text.contains('<parent>')
assert log.count('files checked, no failures') == 2
