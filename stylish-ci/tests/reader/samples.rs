//! A small log in each format.

use stylish_ci::Format;

pub(crate) const ALL: [(Format, &str); 21] = [
    (Format::Github, GITHUB),
    (Format::Github, GH),
    (Format::Azure, AZURE),
    (Format::Gitlab, GITLAB),
    (Format::Gitlab, GITLAB_STAMPED),
    (Format::Buildkite, BUILDKITE),
    (Format::Jenkins, JENKINS),
    (Format::Travis, TRAVIS),
    (Format::Teamcity, TEAMCITY),
    (Format::Script, SCRIPT),
    (Format::Asciicast, CAST_1),
    (Format::Asciicast, CAST_2),
    (Format::Asciicast, CAST_3),
    (Format::Docker, DOCKER),
    (Format::Cri, CRI),
    (Format::Github, SPELLED),
    (Format::Github, MASKED),
    (Format::Gitlab, GITLAB_STREAMS),
    (Format::Jenkins, JENKINS_PARALLEL),
    (Format::Prefixed, COMPOSE),
    (Format::Prefixed, FRAMED),
];

pub(crate) const GITHUB: &str = "\
\u{feff}2026-01-01T00:00:00.0000000Z Current runner version: '2.330.0'
2026-01-01T00:00:01.0000000Z ##[group]Run make
2026-01-01T00:00:01.0000000Z \x1b[36;1mmake\x1b[0m
2026-01-01T00:00:01.0000000Z ##[endgroup]
2026-01-01T00:00:02.0000000Z ##[group]Fetch
2026-01-01T00:00:02.0000000Z [command]/usr/bin/git fetch
\u{feff}2026-01-01T00:00:03.0000000Z ##[group]Compile
2026-01-01T00:00:04.0000000Z ##[warning]old flag
2026-01-01T00:00:05.5000000Z ##[endgroup]
2026-01-01T00:00:06.0000000Z\x20
2026-01-01T00:00:07.0000000Z ##[group]Run make check
2026-01-01T00:00:07.0000000Z ##[endgroup]
2026-01-01T00:00:08.0000000Z ##[error]1 ≠ 2
  in a second line
2026-01-01T00:00:09.0000000Z Post job cleanup.
2026-01-01T00:00:10.0000000Z Cleaning up orphan processes
";

pub(crate) const GH: &str = "\
test\tSet up job\t\u{feff}2026-01-01T00:00:00.0000000Z Current runner version: '2.330.0'
test\tRun make\t\u{feff}2026-01-01T00:00:01.0000000Z ##[group]Run make
test\tRun make\t2026-01-01T00:00:01.0000000Z ##[endgroup]
test\tRun make\t2026-01-01T00:00:03.0000000Z ##[error]no rule
test\tRun make\tfor that
lint\tUNKNOWN STEP\t\u{feff}2026-01-01T00:00:00.0000000Z Current runner version: '2.330.0'
lint\tUNKNOWN STEP\t2026-01-01T00:00:01.0000000Z ##[group]Run lint
lint\tUNKNOWN STEP\t2026-01-01T00:00:01.0000000Z ##[endgroup]
lint\tUNKNOWN STEP\t2026-01-01T00:00:05.0000000Z fine
";

pub(crate) const AZURE: &str = "\
2026-01-01T00:00:00.0000000Z ##[section]Starting: Build
2026-01-01T00:00:01.0000000Z ##[group]Run outer
2026-01-01T00:00:02.0000000Z ##[group]inner
2026-01-01T00:00:02.0000000Z ##[command]make
2026-01-01T00:00:03.0000000Z ##[endgroup]
2026-01-01T00:00:04.0000000Z ##vso[task.logissue type=error;sourcepath=a%3Bb.c;linenumber=3;]100%AZP25 wrong
2026-01-01T00:00:04.0000000Z ##vso[task.setprogress value=50;]
2026-01-01T00:00:05.0000000Z ##[section]Finishing: Build
2026-01-01T00:00:06.0000000Z after
";

pub(crate) const GITLAB: &str = "\
\x1b[0KRunning with gitlab-runner 18.0.0\x1b[0;m
section_start:1767225600:prepare[hide_duration=false, collapsed=true]\r\x1b[0K\x1b[36;1mPreparing\x1b[0;m
section_end:1767225602:prepare\r\x1b[0Ksection_start:1767225602:step_script\r\x1b[0KScript
\x1b[0Ksection_start:1767225603:Unit.Tests\r\x1b[0K
no line feed\x1b[0Ksection_end:1767225606:unit-tests\r\x1b[0K
section_end:1767225606:never_started\r\x1b[0K
section_end:1767225607:step_script\r\x1b[0K
\x1b[31;1mERROR: Job failed: exit code 1
";

pub(crate) const GITLAB_STAMPED: &str = "\
2026-01-01T00:00:00.000000Z 00O section_start:1767225600:get\r
2026-01-01T00:00:00.000000Z 00O+\x1b[0K\x1b[36;1mGetting\x1b[0;m
2026-01-01T00:00:01.000000Z 01E get 5%\r
2026-01-01T00:00:02.000000Z 01E+get 100%
2026-01-01T00:00:03.000000Z 01O one half,\x20
2026-01-01T00:00:03.000000Z 01O+and the other
2026-01-01T00:00:04.000000Z 00O section_end:1767225604:get\r\x1b[0K
";

pub(crate) const BUILDKITE: &str = "\
\x1b_bk;t=1767225600000\x07~~~ Preparing\r
\x1b_bk;t=1767225601000\x07get 5%\x1b_bk;t=1767225602000\x07\rget 100%\r
\x1b_bk;dt=500\x1b\\--- :hammer: Build\r
\x1b_bk;t=1767225603000\x07--- a/x\r
\x1b_bk;t=1767225603000\x07+++ b/x\r
\x1b_bk;t=1767225603000\x07^^^ +++\r
\x1b_bk;t=1767225604000\x07+++ Test\r
\x1b_bk;t=1767225609000\x07\x1b[31m🚨 Error: The command exited with status 1\x1b[0m\r
";

pub(crate) const JENKINS: &str = "\
Started by user \x1b[8mha:////QUJD\x1b[0madmin
\x1b[8mha:////QUJD\x1b[0m[Pipeline] node
\x1b[8mha:////QUJD\x1b[0m[Pipeline] {
\x1b[8mha:////QUJD\x1b[0m[Pipeline] { (Build (fast))
[Pipeline] {
[2026-01-01T00:00:01.000Z] + make
[Pipeline] }
[2026-01-01T00:00:04.000Z] get 5%\rget 100%
[Pipeline] }
[Pipeline] // stage
[Pipeline] }
ERROR: script returned exit code 2
";

pub(crate) const TRAVIS: &str = "\
travis_fold:start:install\r\x1b[0Ktravis_time:start:0a\r\x1b[0K$ npm ci\r
added 3travis_time:end:0a:start=1767225600000000000,finish=1767225602500000000,duration=2500000000,event=install\r\x1b[0Ktravis_fold:end:install\r\x1b[0K$ npm test\r
travis_fold:start:cache.1\r\x1b[0K\r
travis_fold:end:cache.1\r\x1b[0K\r
\x1b[32;1mThe command \"true\" exited with 0.\x1b[0m\r
\x1b[31;1mThe command \"npm test\" exited with 1.\x1b[0m\r
";

pub(crate) const TEAMCITY: &str = "\
Gradle 9
##teamcity[blockOpened name='Build' timestamp='2026-01-01T04:00:00.000+0400']
##teamcity[blockOpened name='inner']
##teamcity[message text='it|'s |[bad|]|nvery |0x00e9|0xd83d|0xde00' status='ERROR']
##teamcity[setParameter name='a' value='b']
##teamcity[blockClosed name='Build' timestamp='2026-01-01T04:00:03.000+0400']
##teamcity[progressMessage 'almost']
##teamcity[message text='not closed]
";

pub(crate) const SCRIPT: &str = "\
Script started on 2026-01-01 00:00:00+00:00 [COMMAND=\"sh\" TERM=\"xterm\" TTY=\"/dev/pts/0\" COLUMNS=\"10\" LINES=\"24\"]
$ echo wrong\x1b[A\x1b[5Cone\x1b[K\r
\x1b[Kone\r

Script done on 2026-01-01 00:00:01+00:00 [COMMAND_EXIT_CODE=\"3\"]
";

pub(crate) const CAST_1: &str = r#"{
  "version": 1,
  "width": 80,
  "height": 24,
  "env": {"SHELL": "/bin/sh"},
  "stdout": [
    [
      0.5,
      "$ 5%"
    ],
    [1, "\r$ \u001b[1mdone\u001b[m\r\n"],
    [0.5, "\"é\" \ud83d\ude00\r\n"]
  ],
  "title": "after"
}
"#;

pub(crate) const CAST_2: &str = r#"{"version": 2, "width": 80, "height": 24, "timestamp": 1767225600}
[0.5, "o", "$ 5%"]
[1.0, "i", "secret"]
[1.5, "o", "\r$ \u001b[1mdone\u001b[m\r\n"]
[1.6, "m", "chapter"]
[1.7, "z", {"new": [1]}]
[2, "o", "\"é\" \ud83d\ude00\r\n"]
"#;

pub(crate) const CAST_3: &str = r#"{"version": 3, "term": {"cols": 80, "rows": 24}}
# a comment
[0.5, "o", "$ 5%"]
[0.5, "r", "90x30"]

[0.5, "o", "\r$ \u001b[1mdone\u001b[m\r\n"]
[0.5, "o", "\"é\" \ud83d\ude00\r\n"]
[0.1, "x", "0"]
"#;

pub(crate) const DOCKER: &str = r#"{"log":"\u001b[32mready\u001b[0m\n","stream":"stdout","time":"2026-01-01T00:00:00.5Z"}
{"log":"one half, ","stream":"stdout","time":"2026-01-01T00:00:01Z"}
{"log":"between\n","stream":"stderr","attrs":{"tag":"x"},"time":"2026-01-01T00:00:02Z"}
{"log":"and the other\n","stream":"stdout","time":"2026-01-01T00:00:03Z"}
"#;

pub(crate) const CRI: &str = "\
2026-01-01T08:00:00.500000000+08:00 stdout F ready
2026-01-01T00:00:01Z stdout P one half,\x20
2026-01-01T00:00:02Z stderr F between
2026-01-01T00:00:03Z stdout F and the other
2026-01-01T00:00:04Z stdout F
";

pub(crate) const SPELLED: &str = "\
2026-01-01T00:00:00.0000000Z ##[group]Run grep '^[[:alpha:]]' words
2026-01-01T00:00:00.0000000Z ^[[36;1mgrep '^[[:alpha:]]' words^[[0m
2026-01-01T00:00:01.0000000Z ^[[31mleft open^M
2026-01-01T00:00:02.0000000Z ##[group]Run make
2026-01-01T00:00:03.0000000Z 5%^M^[[K^[]8;;https://example.com^[\\done^[]8;;^G
";

pub(crate) const MASKED: &str = "\
##[group]Log in
hunter2 is no secret yet
::add-mask::hunter2\r
as hun\x1b[1mter2\x1b[0m, or hunter3
##[error]hunter2 was refused
";

pub(crate) const GITLAB_STREAMS: &str = "\
2026-01-01T00:00:00.000000Z 01O get 5%\r
2026-01-01T00:00:01.000000Z 01E slow,\x20
2026-01-01T00:00:02.000000Z 01O+get 100%
2026-01-01T00:00:03.000000Z 00O runner
2026-01-01T00:00:04.000000Z 01E+very slow
2026-01-01T00:00:05.000000Z 01O next
";

pub(crate) const JENKINS_PARALLEL: &str = "\
10:00:00  Started by timer
10:00:00  [Pipeline] { (Test)
10:00:00  [Pipeline] parallel
10:00:00  [Pipeline] { (Branch: unit)
10:00:00  [Pipeline] { (Branch: lint)
10:00:01  [Pipeline] { (unit)
10:00:02  get 5%\rget 99%
10:00:03  [Pipeline] { (lint)
10:00:04  \x1b[8mha:-2042673881\x1b[0mfine
[Pipeline] }
[Pipeline] }
[Pipeline] }
[Pipeline] }
[Pipeline] // parallel
[Pipeline] { (Report)
[Pipeline] }
[Pipeline] }
Finished: SUCCESS
";

pub(crate) const COMPOSE: &str = "\
\x1b[36mweb-1  | \x1b[0m\x1b[31mget 5%\rget 50%
\x1b[33mdb-1   | \x1b[0mready
\x1b[36mweb-1  | \x1b[0m\x1b[1A\x1b[2Kget 60%
\x1b[36mweb-1  | \x1b[0m\x1b[1A\x1b[2Kget 99%
web-1 exited with code 0
";

/// Docker's stream, with stamps. The length of the second frame is a letter.
pub(crate) const FRAMED: &str = "\
\x01\0\0\0\0\0\0\x292026-01-01T00:00:00.000000000Z one half, \
\x02\0\0\0\0\0\0\x412026-01-01T00:00:01.000000000Z get 5%\rget 99% of a longer thing.\n\
\x01\0\0\0\0\0\0\x0aand other\n";
