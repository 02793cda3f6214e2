//! Which lines are errors and warnings, and how the index lists them.

use stylish::html::Page;
use stylish::io::{Annotation, Fold, Mark, Write};

use crate::oracle::body_of;
use crate::page::{between, finished, page_of};

/// The text of each link in the index.
fn index(html: &str) -> Vec<String> {
    let nav = between(html, "<nav>", "</nav>").concat();
    let text = |link: &str| between(&format!("{link}<"), ">", "<").concat();
    between(&nav, "<a ", "</a>").into_iter().map(text).collect()
}

fn marks(html: &str) -> Vec<&str> {
    between(body_of(html), "<span class=\"", "\"")
        .into_iter()
        .filter(|c| !c.ends_with('s'))
        .collect()
}

#[test]
fn the_forms_of_errors() {
    for line in [
        "error: could not compile `shop`",
        "error[E0308]: mismatched types",
        "  Error: Cannot find module 'x'",
        "ERROR: Job failed: exit code 1",
        "fatal: not a git repository",
        "panic: runtime error: index out of range",
        "a.c:3:1: error: expected ';'",
        "My Project/a.c:3:10: fatal error: b.h: No such file",
        "src/a.rs:3:1: error[E0425]: cannot find value",
        r"C:\src\a.cpp(3): error C2065: 'x': undeclared",
        "a.ts(3,1): error TS2322: no",
        "a.ts:3:1 - error TS2322: no",
        "collect2: error: ld returned 1 exit status",
        "thread 'tests::a' (85) panicked at src/lib.rs:24:66:",
        "Traceback (most recent call last):",
        "test tests::a ... FAILED",
        "test result: FAILED. 10 passed; 2 failed",
        "FAILED tests/test_a.py::test_b - assert 1 == 2",
        "tests/test_a.py::test_b FAILED    [ 50%]",
        "[  FAILED  ] Suite.Case",
        "FAILED: obj/a.o",
        " FAIL  jest/a.test.js",
        "--- FAIL: TestA (0.00s)",
        "E       assert 1 == 2",
        "npm error code E404",
        "[ERROR] Failed to execute goal",
        "make[2]: *** [Makefile:3: all] Error 1",
        "CMake Error at CMakeLists.txt:3 (find_package):",
    ] {
        assert_eq!(marks(&page_of(line)), ["error"], "{line}");
    }
}

#[test]
fn warnings_are_marked_but_make_no_index() {
    for line in ["warning: unused", "a.c:3:1: warning: unused", "npm warn old", "[WARNING] old"] {
        let html = page_of(line);
        assert_eq!(marks(&html), ["warning"], "{line}");
        assert!(html.ends_with("</pre></body></html>\n"));
    }
}

#[test]
fn other_mentions_are_neither() {
    for line in [
        "0 errors, 0 warnings",
        "errors: 0",
        "   Compiling thiserror v2.0.0",
        "src/error.rs:3:1: note: here",
        "test error::parses ... ok",
        "test result: ok. 3 passed; 0 failed",
        "0 FAILED, 3 PASSED",
        "FAILED: 0",
        "TESTS_FAILED=1 FAILED_COUNT FAILED=0",
        "no error: all is well",
        "  12 | eprintln!(\"a.c:3:1: error: {e}\");",
        "  12 | fn report(error: Error) {",
        "    error: Error,",
        "  error: null",
        "+ echo FAILED",
        "echo \"build FAILED\"",
        "if it panicked at all",
    ] {
        assert!(marks(&page_of(line)).is_empty(), "{line}");
    }
}

#[test]
fn the_index_quotes_the_line_that_completes_a_message() {
    let log = "error[E0308]: <mismatched>\n --> src/a.rs:1:1\nerror: alone\nother\n\
        thread 'a' panicked at a.rs:1:1:\nit broke\nnote\n\
        Traceback (most recent call last):\n  File a.py\n    f()\nKeyError: 1\n\
        E   assert 1 == 2\nE    +  where 1 = f()\n";
    assert_eq!(
        index(&page_of(log)),
        [
            "1 error[E0308]: &lt;mismatched&gt; --&gt; src/a.rs:1:1",
            "3 error: alone",
            "5 thread &#x27;a&#x27; panicked at a.rs:1:1: it broke",
            "8 Traceback (most recent call last): KeyError: 1",
            "12 E   assert 1 == 2",
        ]
    );
}

#[test]
fn an_error_is_found_however_its_line_arrives() {
    let mut page = Page::new(Vec::new());
    stylish::write!(page, "{:(fg=red)}", "error").unwrap();
    stylish::writeln!(page, ": {}", "é".repeat(50_000)).unwrap();
    assert_eq!(index(&finished(page)), [format!("1 error: {}…", "é".repeat(293))]);
}

#[test]
fn the_index_lists_fifty_and_counts_the_rest() {
    let html = page_of(&"error: a\n".repeat(62));
    assert_eq!(index(&html), (1..=50).map(|n| format!("{n} error: a")).collect::<Vec<_>>());
    assert!(html.contains(">62 errors<") && html.contains("and 12 more"));
}

#[test]
fn the_step_that_failed_comes_first_with_its_last_lines() {
    let mut page = Page::new(Vec::new());
    page.start_section("Noisy", Fold::Closed).unwrap();
    stylish::write!(page, "{}", "error: expected\n".repeat(60)).unwrap();
    page.end_section(None).unwrap();
    page.start_section("Deploy", Fold::Closed).unwrap();
    stylish::write!(page, "a\nb\nc\n\nd\nno such bucket\n").unwrap();
    page.annotate(Annotation::Mark(Mark::Error)).unwrap();
    stylish::writeln!(page, "Process completed with exit code 1.").unwrap();
    let html = finished(page);
    assert_eq!(between(&html, "<h2>", "</h2>"), ["Deploy", "Noisy"]);
    let expected = "63 a|64 b|65 c|67 d|68 no such bucket|69 Process completed with exit code 1.";
    assert_eq!(index(&html)[..7].join("|"), format!("{expected}|2 error: expected"));
}

#[test]
fn what_the_log_itself_marks_comes_first() {
    let mut page = Page::new(Vec::new());
    stylish::write!(page, "{}", "FAILED a\n".repeat(60)).unwrap();
    page.annotate(Annotation::Mark(Mark::Error)).unwrap();
    stylish::writeln!(page, "no credentials").unwrap();
    let index = index(&finished(page));
    assert_eq!((index.len(), index[..2].join("|")), (50, "61 no credentials|1 FAILED a".into()));
}

#[test]
fn a_marked_title_is_quoted_with_the_line_after_it() {
    let mut page = Page::new(Vec::new());
    page.annotate(Annotation::Mark(Mark::Error)).unwrap();
    page.start_section("$ ls x", Fold::Closed).unwrap();
    stylish::writeln!(page, "ls: no x").unwrap();
    assert_eq!(index(&finished(page)), ["1 $ ls x ls: no x"]);
}

#[cfg(unix)]
#[test]
fn a_command_shows_how_it_ended() {
    use std::os::unix::process::ExitStatusExt;
    use std::process::ExitStatus;
    use std::time::Duration;

    for (raw, shown, lines) in [
        (0, "exit status 0", &[][..]),
        (3 << 8, "exit status 3", &["1 out"]),
        (9, "ended by signal: 9 (SIGKILL)", &["1 out"]),
    ] {
        let mut page = Page::new(Vec::new());
        stylish::writeln!(page, "out").unwrap();
        page.set_command("a <b", ExitStatus::from_raw(raw), Duration::from_millis(2340));
        let html = finished(page);
        assert!(html.contains("<code>a &lt;b</code>"));
        assert!(html.contains(&format!(">{shown}</b> after 2.3s")), "{}", body_of(&html));
        assert_eq!(index(&html), lines);
    }
}
