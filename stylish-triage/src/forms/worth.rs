//! How much a line of no special kind is worth quoting.
//!
//! Only the few lines that were kept are looked up here, so a row may be as slow as it likes.

use std::sync::LazyLock;

use self::Worth::*;
use crate::matching::{Cues, Row, Table, row};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Worth {
    /// Progress, advice that is always the same, or a frame in a library.
    Noise,
    /// The heading of such noise, which is indented below it.
    Appendix,
    /// A frame of a stack.
    Frame,
    Ordinary,
    /// It has words that often tell what went wrong.
    Telling,
}

static WORTH: LazyLock<Table<Worth>> = LazyLock::new(|| Table::new(&[ROWS]));

impl Worth {
    /// The worth of `text`, which has no prefix or indentation.
    pub(crate) fn of(text: &[u8]) -> Self {
        // Rules, arrows and other symbols are U+2000 to U+2FFF.
        let is_in_word =
            |byte: &u8| byte.is_ascii_alphanumeric() || matches!(byte, 0xc3..=0xe1 | 0xe3..);
        match WORTH.find(text, Cues::of(text)) {
            Some(row) => row.meaning,
            None if text.iter().any(is_in_word) || text.contains(&b'^') => Ordinary,
            None => Noise,
        }
    }
}

#[rustfmt::skip]
const ROWS: &[Row<Worth>] = &[
    // Frames
    row(Noise, "at {..}node_modules", "at run (/shop/node_modules/mocha/lib/runner.js:3:1)"),
    row(Noise, "at {..}node:internal", "at process (node:internal/timers:483:21)"),
    row(Noise, "at {..}<anonymous>){end}", "at new Promise (<anonymous>)"),
    row(Noise, "at java.", "at java.base/java.lang.Thread.run(Thread.java:840)"),
    row(Noise, "at jdk.", "at jdk.internal.reflect.Method.invoke(Method.java:62)"),
    row(Noise, "at sun.", "at sun.reflect.Method.invoke(Method.java:62)"),
    row(Noise, "at {word}org.junit.", "at app//org.junit.Assert.fail(Assert.java:89)"),
    row(Noise, "at /rustc/", "at /rustc/5980/library/core/src/panicking.rs:80:14"),
    row(Noise, "... {n} more", "... 12 more"),
    row(Noise, "{n}: {word}::", "1: core::panicking::panic_fmt"),
    row(Noise, "stack backtrace:", "stack backtrace:"),
    row(Noise, "❯ {..}node_modules/", "❯ run node_modules/tinypool/index.js:3:1"),
    row(Noise, "/{word}/src/testing/", "/usr/local/go/src/testing/testing.go:1974 +0x232"),
    row(Noise, "/{word}/src/runtime/", "/usr/local/go/src/runtime/panic.go:860 +0x13a"),
    row(Noise, "goroutine {n} [", "goroutine 6 [running]:"),
    row(Noise, "created by ", "created by testing.(*T).Run in goroutine 1"),
    row(Noise, "{..}node:internal/", "Test.run (node:internal/test_runner/test:796:25)"),
    row(Frame, "/{word}.go:{n} +0x", "/shop/cart.go:12 +0xa"),
    row(Frame, "❯ {..}:{n}:{n}{end}", "❯ add src/cart.js:3:9"),
    row(Frame, "at {..}:{n}", "at add (src/cart.js:3:9)"),
    row(Frame, "at {..})", "at Shop.Cart.Add(Int32 n)"),
    row(Frame, r#"File "{..}", line {n}"#, r#"File "cart.py", line 3, in add"#),
    row(Frame, "from {word}:{n}:in ", "from cart.rb:3:in `add'"),
    row(Frame, "{word}:{n}:in {..}'{end}", "/shop/Rakefile:1:in `block in <top (required)>'"),
    row(Noise, "#{n} 0x{..} in __", "#1 0x7f02 in __libc_start_main"),
    row(Frame, "#{n} 0x", "#0 0x55d0 in main a.c:5"),
    // Advice and farewells
    row(Noise, "note: run with `RUST_BACKTRACE", "note: run with `RUST_BACKTRACE"),
    row(Noise, "note: Some details are omitted", "note: Some details are omitted"),
    row(Noise, "For more information about",
        "For more information about this error, try `rustc --explain E0308`."),
    row(Noise, "Some errors have detailed explanations", "Some errors have detailed explanations"),
    row(Noise, "warning: build failed, waiting", "warning: build failed, waiting"),
    row(Appendix, "failures:{end}", "failures:"),
    row(Noise, "npm {word}{end}", "npm ERR!"),
    row(Noise, "npm {word} A complete log",
        "npm error A complete log of this run can be found in:"),
    row(Noise, "npm {..}/_logs/", "npm ERR!     /root/.npm/_logs/debug.log"),
    row(Noise, "npm {word} This is probably not",
        "npm ERR! This is probably not a problem with npm."),
    row(Noise, "npm {word} Failed at the", "npm ERR! Failed at the shop@1.0.0 test script."),
    row(Noise, "npm {word} code ELIFECYCLE", "npm ERR! code ELIFECYCLE"),
    row(Noise, "npm {word} errno", "npm ERR! errno 1"),
    row(Noise, "npm {word} Exit status", "npm ERR! Exit status 1"),
    row(Noise, "npm {word} argv ", r#"npm ERR! argv "node" "npm" "test""#),
    row(Noise, "npm {word} Linux ", "npm ERR! Linux 4.4.0"),
    row(Noise, "npm {word} node v", "npm ERR! node v4.8.6"),
    row(Noise, "npm {word} npm  v", "npm ERR! npm  v2.15.11"),
    row(Noise, "npm notice", "npm notice New version available"),
    row(Noise, "info Visit https://yarnpkg.com", "info Visit https://yarnpkg.com"),
    row(Noise, "Node.js v{n}", "Node.js v20.1.0"),
    row(Noise, "Ran all test suites", "Ran all test suites"),
    row(Noise, "Snapshots:", "Snapshots:   0 total"),
    row(Noise, "Time: ", "Time:        0.4 s"),
    row(Noise, "Start at ", "Start at  10:00:02"),
    row(Noise, "Duration ", "Duration  312ms"),
    row(Noise, "⎯⎯", "⎯⎯⎯⎯[1/2]⎯"),
    row(Noise, "[{word}]{end}", "[ERROR]"),
    row(Noise, "[ERROR] -> [Help", "[ERROR] -> [Help 1]"),
    row(Noise, "[ERROR] [Help", "[ERROR] [Help 1] http://example.test/"),
    row(Noise, "[ERROR] To see the full stack", "[ERROR] To see the full stack"),
    row(Noise, "[ERROR] Re-run Maven", "[ERROR] Re-run Maven"),
    row(Noise, "[ERROR] For more information", "[ERROR] For more information"),
    row(Noise, "[ERROR] After correcting", "[ERROR] After correcting"),
    row(Noise, "[ERROR]   mvn ", "[ERROR]   mvn <args> -rf :shop"),
    row(Noise, "[ERROR] Please refer to", "[ERROR] Please refer to"),
    row(Noise, "{..}.. SUCCESS [", "shop ........ SUCCESS [  1.2 s]"),
    row(Noise, "{..}.. SKIPPED", "shop ........ SKIPPED"),
    row(Noise, "Reactor Summary", "Reactor Summary"),
    row(Noise, "Total time:", "Total time:  1.2 s"),
    row(Noise, "Finished at:", "Finished at: 2026-01-01T10:00:02Z"),
    row(Noise, "Final Memory:", "Final Memory: 20M/200M"),
    row(Noise, "* Try:", "* Try:"),
    row(Noise, "> Run with --", "> Run with --stacktrace option to get the stack trace."),
    row(Noise, "> Get more help at", "> Get more help at"),
    row(Noise, "{n} actionable task", "2 actionable tasks: 2 executed"),
    row(Noise, "> Check your code and", "> Check your code and dependencies to fix the error(s)"),
    row(Noise, "make{word} Leaving directory", "make[1]: Leaving directory '/shop'"),
    row(Noise, "make{word} Entering directory", "make[1]: Entering directory '/shop'"),
    row(Appendix, "Shadow byte", "Shadow bytes around the buggy address:"),
    row(Noise, "=>0x", "=>0x0c047fff8000: fa fa[fd]fa"),
    row(Noise, "=={n}==ABORTING", "==12==ABORTING"),
    // The banner of a task in Azure Pipelines
    row(Noise, "Task         : ", "Task         : Bash"),
    row(Noise, "Version      : ", "Version      : 3.2"),
    row(Noise, "Author       : ", "Author       : Microsoft Corporation"),
    row(Noise, "Help         : ", "Help         : https://example.test/"),
    row(Noise, "Description  : ", "Description  : Run a Bash script"),
    row(Noise, "Script contents:", "Script contents:"),
    row(Noise, "Generating script.", "Generating script."),
    row(Noise, "={..}Starting Command Output", "===== Starting Command Output ====="),
    // Progress
    row(Noise, "{..} OK{end}", "adds two items: OK"),
    row(Noise, "{..} OK ({n}", "adds two items: OK (0.02s)"),
    row(Noise, "....{..}%)", "..........   61 / 1389 (  4%)"),
    row(Noise, "{word}.py {word} {..}%]", "tests/test_a.py ....   [ 50%]"),
    row(Noise, "Compiling {word} v{n}", "Compiling memchr v2.7.4"),
    row(Noise, "Checking {word} v{n}", "Checking memchr v2.7.4"),
    row(Noise, "Download{word} ", "Downloading memchr v2.7.4"),
    row(Noise, "go: downloading ", "go: downloading example.test/shop v1.0.0"),
    row(Noise, "Requirement already satisfied", "Requirement already satisfied"),
    row(Noise, "{..}: Executed {n} of {n} ({n} FAILED) (", "Chrome: Executed 7 of 9 (1 FAILED) (0 secs)"),
    row(Noise, "Collecting ", "Collecting pytest"),
    row(Noise, "Hit:{n} ", "Hit:1 http://example.test/debian stable InRelease"),
    row(Noise, "Get:{n} ", "Get:2 http://example.test/debian stable/main amd64 make [396 kB]"),
    row(Noise, "{..}...Passed{end}", "check yaml..........Passed"),
    row(Noise, "{..})Skipped{end}", "check yaml..........(no files to check)Skipped"),
    row(Noise, "{word} PASSED", "tests/test_a.py::test_b PASSED"),
    // What went wrong
    row(Telling, "--> ", "--> src/lib.rs:3:5"),
    row(Telling, "> {..}|", "> 3 |   expect(sum).toBe(3);"),
    row(Telling, ">   ", ">       assert total == 3"),
    row(Telling, "E   ", "E         where 2 = total()"),
    row(Telling, "left: ", "left: 2"),
    row(Telling, "right: ", "right: 3"),
    row(Telling, "got: ", "got: 2"),
    row(Telling, "{..}xpected", "Expected: 3"),
    row(Telling, "Received", "Received: 2"),
    row(Telling, "{word}ctual", "actual: 2"),
    row(Telling, "{..}ssertion", "assertion `left == right` failed"),
    row(Telling, "{word}:{n}:", "cart_test.go:9: got 2, want 3"),
    row(Telling, "/{word}:{n}{end}", "/shop/CartTest.php:9"),
    row(Telling, "{..}not found", "sh: 1: shop: not found"),
    row(Telling, "{..}No such file", "cat: a.txt: No such file or directory"),
    row(Telling, "{..}denied", "mkdir: Permission denied"),
    row(Telling, "{..}undefined reference", "a.c:(.text+0x5): undefined reference to `f'"),
    row(Telling, "{..}No space left", "write: No space left on device"),
    row(Telling, "{..}timed out", "The connection timed out"),
    row(Telling, "{..}refused", "Connection refused"),
    row(Ordinary, "{..} 0 fail", "3 passed, 0 failed"),
    row(Ordinary, "{..} 0 error", "2 warnings, 0 errors"),
    row(Telling, "{..}fail", "The upload failed"),
    row(Telling, "{..}Fail", "Failed asserting that 2 is 3."),
    row(Telling, "{..}FAIL", "upload: FAILURE"),
    row(Telling, "{..}rror", "There was an error in the upload"),
    row(Telling, "{..}ERROR", "upload: ERROR"),
    row(Telling, "{..}xception", "An exception stopped the upload"),
    row(Telling, "{..}ould not ", "Could not resolve host"),
    row(Telling, "{..}annot ", "Cannot open the file"),
    row(Telling, "{..}nable to ", "Unable to find the image"),
];

#[cfg(test)]
mod tests {
    #[test]
    fn each_sample_finds_its_row() {
        assert_eq!(super::WORTH.missed_rows(), [""; 0]);
    }
}
