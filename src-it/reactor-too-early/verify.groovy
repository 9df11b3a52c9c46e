def log = new File(basedir, 'build.log').getText('UTF-8')

assert log.contains('org.example:tools:jar:1.0 has not finished and does not run this execution')
