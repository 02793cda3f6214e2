//! Each CI system's stamps, sections and marks, in the three treatments.

use stylish_ci::Format;

use crate::samples::*;
use crate::support::{ANNOTATE, KEEP, TIDY, outline, text, times};

#[test]
fn a_github_step_runs_past_its_group_to_the_next_step() {
    let expected = "\
Current runner version: '2.330.0'
<closed>Run make
make
(Hidden)
<closed>Fetch
(Command)/usr/bin/git fetch
</1s><closed>Compile
(Warning)old flag
</2.5s>(Hidden)

</6s><closed>Run make check
(Hidden)
(Error)1 ≠ 2
  in a second line
</2s><closed>Post job cleanup.
</1s>Cleaning up orphan processes
";
    assert_eq!(outline(GITHUB), expected);
}

#[test]
fn visible_stamps_and_markers_are_kept_by_default() {
    for log in [GITHUB, GH, AZURE, TEAMCITY] {
        let expected = log.replace('\u{feff}', "").replace("\x1b[36;1m", "").replace("\x1b[0m", "");
        assert_eq!(text(log, KEEP), expected);
    }
    let cut = "2026-01-01T00:00:00.0000000Z a\n2026-01-01T00:00:01.0000000Z ";
    assert_eq!(text(cut, KEEP), format!("{cut}\n"));
}

#[test]
fn tidy_text_has_titles_but_no_stamps_or_markers() {
    let expected = "\
Current runner version: '2.330.0'
Run make
make
Fetch
/usr/bin/git fetch
Compile
old flag

Run make check
1 ≠ 2
  in a second line
Post job cleanup.
Cleaning up orphan processes
";
    assert_eq!(text(GITHUB, TIDY), expected);
    assert_eq!(text(GITHUB.replace('\n', "\r\n"), TIDY), expected);
}

#[test]
fn a_log_may_have_been_pasted_or_coloured() {
    assert_eq!(outline(&GITHUB.replace("Z ##", "Z\u{a0}##")), outline(GITHUB));
    assert_eq!(outline(&GITHUB.replace("\n2026", "\n\x1b[31m2026")), outline(GITHUB));
}

#[test]
fn a_page_has_the_lines_of_the_plain_text() {
    for (_, log) in ALL {
        for replay in [true, false] {
            let count =
                |options: stylish_ci::Options| text(log, options.replay(replay)).lines().count();
            assert_eq!(count(ANNOTATE), count(KEEP), "replay: {replay}\n{log}");
        }
    }
}

#[test]
fn a_stamp_is_no_part_of_the_row() {
    let log = "[2026-01-01T00:00:00.000Z] get 5%\rget 100%\n";
    assert_eq!(text(log, KEEP), "[2026-01-01T00:00:00.000Z] get 100%\n");
    let log = "\
2026-01-01T00:00:00.0000000Z start
2026-01-01T00:00:01.0000000Z step 1/2
2026-01-01T00:00:02.0000000Z \x1b[1A\x1b[2Kstep 2/2
";
    let expected = "2026-01-01T00:00:00.0000000Z start\n2026-01-01T00:00:02.0000000Z step 2/2\n";
    assert_eq!(text(log, KEEP), expected);
    assert_eq!(times(log), "@0 start\n@2 step 2/2\n");
}

#[test]
fn the_columns_of_gh_name_the_sections() {
    let expected = "\
<closed>test / Set up job: Current runner version: '2.330.0'
</0ns><closed>test / Run make
(Hidden)
(Error)no rule
for that
</2s><closed>lint: Current runner version: '2.330.0'
<closed>Run lint
(Hidden)
fine
</4s></5s>";
    assert_eq!(outline(GH), expected);
    assert!(text(GH, TIDY).starts_with(
        "test / Set up job\nCurrent runner version: '2.330.0'\ntest / Run make\nno rule\n"
    ));
}

#[test]
fn a_title_of_gh_is_not_doubled_for_blanks_at_its_end() {
    for (step, group) in [("Run make", "Run make  "), ("Run make ", "Run make")] {
        let log = format!("test\t{step}\t2026-01-01T00:00:01.0000000Z ##[group]{group}\n");
        assert_eq!(text(&log, TIDY), format!("test / {step}\n"));
    }
}

#[test]
fn a_composite_action_nests_in_its_step() {
    let log = "\
##[group]Run ./setup
##[endgroup]
##[start-action display=Install%3B fast;id=a]
##[group]Run make
##[endgroup]
##[end-action id=a;outcome=success]
##[group]Run next
";
    let expected = "<closed>Run ./setup\n(Hidden)\n<closed>Install; fast\n<closed>Run make\n</>(Hidden)\n</>(Hidden)\n</><closed>Run next\n</>";
    assert_eq!(outline(log), expected);
}

#[test]
fn workflow_commands_that_no_runner_took_are_read_too() {
    let log = "::group::Run it\n  ::error file=a%2Cb.rs,line=3,title=Lint::50%25%0Aof it\n::endgroup::\n::std::mem::take\n";
    assert_eq!(
        outline(log),
        "<closed>Run it\n(Error)a,b.rs:3: Lint: 50% of it\n</>(Hidden)\n::std::mem::take\n"
    );
    assert_eq!(text(log, TIDY), "Run it\na,b.rs:3: Lint: 50%\nof it\n::std::mem::take\n");
    assert_eq!(text(log, KEEP), log);
}

#[test]
fn azure_groups_nest_and_end_with_their_step() {
    let expected = "\
<closed>Starting: Build
<closed>Run outer
<closed>inner
(Command)make
</1s>(Hidden)
(Error)a;b.c:3: 100% wrong
##vso[task.setprogress value=50;]
Finishing: Build
</4s></5s>after
";
    assert_eq!(outline(AZURE), expected);
}

#[test]
fn gitlab_sections_nest_and_end_by_name() {
    let expected = "\
Running with gitlab-runner 18.0.0
<closed>Preparing
</2s><open>Script
<open>Unit.Tests
no line feed
</3s>(Hidden)
</5s>(Hidden)
(Error)ERROR: Job failed: exit code 1
";
    assert_eq!(outline(GITLAB), expected);
    assert!(
        text(GITLAB, KEEP)
            .ends_with("Script\n\nno line feed\n\n\nERROR: Job failed: exit code 1\n")
    );
    assert!(
        text(GITLAB, TIDY)
            .ends_with("Script\nUnit.Tests\nno line feed\nERROR: Job failed: exit code 1\n")
    );
}

#[test]
fn gitlab_continuation_lines_are_joined() {
    let expected = "\
2026-01-01T00:00:00.000000Z 00O Getting
2026-01-01T00:00:01.000000Z 01E get 100%
2026-01-01T00:00:03.000000Z 01O one half, and the other
2026-01-01T00:00:04.000000Z 00O\x20
";
    assert_eq!(text(GITLAB_STAMPED, KEEP), expected);
    assert_eq!(
        outline(GITLAB_STAMPED),
        "<open>Getting\nget 100%\none half, and the other\n</4s>(Hidden)\n"
    );
}

#[test]
fn without_replay_an_erased_marker_is_a_frame() {
    let log = "travis_fold:start:a\r\x1b[0K$ ls\ntravis_fold:end:a\r\x1b[0K\n";
    let options = KEEP.replay(false);
    assert_eq!(text(log, options), text(log, options.format(Format::Raw)));
    assert_eq!(text(log, TIDY.replay(false)), "$ ls\n");
}

#[test]
fn a_buildkite_header_lasts_until_the_next() {
    let expected = "\
<closed>Preparing
get 100%
</2.5s><closed>:hammer: Build
--- a/x
+++ b/x
(Unfold)(Hidden)
</1.5s><open>Test
(Error)🚨 Error: The command exited with status 1
</5s>";
    assert_eq!(outline(BUILDKITE), expected);
    assert!(text(BUILDKITE, KEEP).starts_with("~~~ Preparing\nget 100%\n--- :hammer: Build\n"));
    assert_eq!(times("\x1b_bk;t=1767225601500\x07error: boom\n"), "@1.5 error: boom\n");
}

#[test]
fn jenkins_stages_are_sections_and_notes_are_dropped() {
    let expected = "\
Started by user admin
(Hidden)
(Hidden)
<closed>Build (fast)
(Hidden)
+ make
(Hidden)
get 100%
</3s>(Hidden)
(Hidden)
(Hidden)
(Error)ERROR: script returned exit code 2
";
    assert_eq!(outline(JENKINS), expected);
    assert!(text(JENKINS, KEEP).starts_with("Started by user admin\n[Pipeline] node\n"));
    let log = "by \x1b[8mha:////QUJD\x1b[0madmin";
    assert_eq!(text(log, KEEP), "by admin");
    assert_eq!(text(log, KEEP.format(Format::Raw)), "by ha:////QUJDadmin");
}

#[test]
fn a_travis_fold_takes_the_time_of_its_commands() {
    let expected = "\
<closed>$ npm ci
added 3
</2.5s>$ npm test
<closed>cache.1
</>(Hidden)
The command \"true\" exited with 0.
(Error)The command \"npm test\" exited with 1.
";
    assert_eq!(outline(TRAVIS), expected);
}

#[test]
fn closing_a_teamcity_block_closes_those_inside() {
    let expected = "\
Gradle 9
<closed>Build
<closed>inner
(Error)it's [bad] very é😀
##teamcity[setParameter name='a' value='b']
</></3s>(Hidden)
almost
##teamcity[message text='not closed]
";
    assert_eq!(outline(TEAMCITY), expected);
    assert!(text(TEAMCITY, TIDY).contains("inner\nit's [bad]\nvery é😀\n##teamcity[set"));
}

#[test]
fn a_time_with_one_blank_is_a_stamp_only_if_jenkins_own_lines_have_it() {
    let copied = "10:00:01 [Pipeline] { (Build)\n10:00:02   5%\r 99%\n10:00:03 ERROR: no\n";
    assert_eq!(outline(copied), "<closed>Build\n 99%\n(Error)ERROR: no\n</>");
    assert_eq!(outline("Started by timer\n10:00:02 up\n"), "Started by timer\n10:00:02 up\n");
}
