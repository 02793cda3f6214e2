//! What tools put before the lines that they pass on.

/// A stamp before a container's name before a build step is about as far as prefixes pile up.
const MAX_PREFIXES: usize = 3;
const MAX_TAG: usize = 80;

/// `line` without the stamps, counters and tags at its start.
#[inline]
pub(super) fn strip(mut line: &[u8]) -> &[u8] {
    for _ in 0..MAX_PREFIXES {
        let rest = match line {
            [b'0'..=b'9', ..] => {
                stamp(line).or_else(|| test_number(line)).or_else(|| seconds(line))
            }
            [b'#', rest @ ..] => build_step(rest),
            [b'[', rest @ ..] => tag(rest),
            _ => None,
        };
        let Some(rest) = rest else { break };
        line = rest;
    }
    line
}

/// `line` without the `web-1  | ` of Compose, or the `web:test: ` of a task runner.
pub(super) fn strip_service(line: &[u8]) -> Option<&[u8]> {
    let is_name = |byte: &u8| byte.is_ascii_alphanumeric() || b"@/_-.:".contains(byte);
    let (name, rest) = split_while(line, is_name);
    let is_task = |name: &[u8]| {
        let is_part =
            |part: &[u8]| matches!(part, [b'a'..=b'z' | b'@', ..]) && !part.contains(&b'.');
        name.contains(&b':') && name.split(|&byte| byte == b':').all(is_part)
    };
    match (name, rest.trim_ascii_start()) {
        // A number before a bar is a line of quoted source.
        ([b'a'..=b'z' | b'A'..=b'Z', ..], [b'|', b' ', text @ ..]) => Some(text),
        ([name @ .., b':'], _) if is_task(name) => rest.strip_prefix(b" "),
        _ => None,
    }
}

/// `2026-01-01T10:00:02.123Z `, `2026/01/01 10:00:02,123 ` or `10:00:02 `.
fn stamp(line: &[u8]) -> Option<&[u8]> {
    let time = match line {
        [_, _, _, _, b'-' | b'/', _, _, b'-' | b'/', _, _, b'T' | b' ', time @ ..] => time,
        _ => line,
    };
    let [_, _, b':', _, _, b':', _, _, rest @ ..] = time else { return None };
    match split_while(rest, |byte| matches!(byte, b'+'..=b':' | b'Z')).1 {
        // Jenkins puts two blanks after a bare time.
        [b' ', b' ', text @ ..] if time.len() == line.len() => Some(text),
        [b' ', text @ ..] | text @ [] => Some(text),
        _ => None,
    }
}

/// The `37: ` of `ctest -V`.
fn test_number(line: &[u8]) -> Option<&[u8]> {
    split_while(line, u8::is_ascii_digit).1.strip_prefix(b": ")
}

/// What follows the `#` of buildx: `8 1.234 `, or `8 ` before its own words.
fn build_step(text: &[u8]) -> Option<&[u8]> {
    let ([_, ..], [b' ', rest @ ..]) = split_while(text, u8::is_ascii_digit) else { return None };
    Some(seconds(rest).unwrap_or(rest))
}

/// The `1.234 ` with which buildx times a line.
fn seconds(line: &[u8]) -> Option<&[u8]> {
    let ([_, ..], [b'.', rest @ ..]) = split_while(line, u8::is_ascii_digit) else { return None };
    match split_while(rest, u8::is_ascii_digit) {
        ([_, ..], [b' ', text @ ..] | text @ []) => Some(text),
        _ => None,
    }
}

/// What follows the `[` of `[10:00:02] `, `[2] `, `[pod/web/app] ` or `[INFO] `.
fn tag(text: &[u8]) -> Option<&[u8]> {
    let end = memchr::memchr(b']', &text[..text.len().min(MAX_TAG)])?;
    let (tag, rest) = text.split_at(end);
    let is_prefix = match tag {
        b"INFO" | b"info" => true,
        [b'0'..=b'9', ..] => true,
        b"error" | b"warn" | b"warning" | b"command" => false,
        [b'a'..=b'z', ..] => !tag.contains(&b' '),
        _ => false,
    };
    match rest {
        _ if !is_prefix => None,
        [b']', b' ' | b'i' | b'W' | b'E' | b'F', b':', text @ ..] => Some(teamcity_block(text)),
        [b']', b' ', text @ ..] => Some(text),
        _ => None,
    }
}

/// `text` without the indented `[Step 1/2] ` that may follow a time and a level.
fn teamcity_block(text: &[u8]) -> &[u8] {
    let name_end = || memchr::memmem::find(text, b"] ").map(|at| at + 2);
    match text.trim_ascii_start() {
        [b'[', ..] => &text[name_end().unwrap_or(text.len())..],
        words => words,
    }
}

fn split_while(text: &[u8], test: impl Fn(&u8) -> bool) -> (&[u8], &[u8]) {
    text.split_at(text.iter().take_while(|byte| test(byte)).count())
}
