//! Parsed by html5ever, the output of each HTML writer holds only our elements and the text.

#![no_main]

#[path = "../../stylish-html/tests/html/oracle/mod.rs"]
mod oracle;

libfuzzer_sys::fuzz_target!(|script: &[u8]| oracle::check(script));
