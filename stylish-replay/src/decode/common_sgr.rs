//! Short cuts for the SGR sequences that make up most of a log, which need no list of numbers.

use stylish_core::Color;

use super::scan;
use super::tokenizer::Handler;

/// Handles a sequence with at most two digits at the `start` of some input, and returns its length.
#[inline(always)]
pub(super) fn short_sgr(start: &[u8; 5], handler: &mut impl Handler) -> Option<usize> {
    let [0x1b, b'[', numbers @ ..] = *start else { return None };
    let mut apply = |code, len| {
        if !handler.ignores_style() {
            handler.sgr_code(code);
        }
        Some(len)
    };
    match numbers {
        [b'0', b'm', _] => apply(0, 4),
        [ones @ b'0'..=b'9', b'm', _] => apply(ones - b'0', 4),
        [tens @ b'0'..=b'9', ones @ b'0'..=b'9', b'm'] => {
            apply((tens - b'0') * 10 + (ones - b'0'), 5)
        }
        [b'm', ..] => apply(0, 3),
        _ => None,
    }
}

/// Handles a sequence that only sets the foreground, or any if styles are ignored. `numbers` is
/// the input after `ESC [`, and the result is how much of it the sequence takes.
#[inline(always)]
pub(super) fn long_sgr(numbers: &[u8], handler: &mut impl Handler) -> Option<usize> {
    if handler.ignores_style() {
        let len = scan::numbers_len(numbers);
        return (numbers.get(len) == Some(&b'm')).then_some(len + 1);
    }
    let (&kind, mut rest) = numbers.split_first_chunk()?;
    let mut number = |end| take_byte(&mut rest, end);
    handler.sgr_foreground(match &kind {
        b"38;5;" => Color::Indexed(number(b'm')?),
        b"38;2;" => Color::Rgb(number(b';')?, number(b';')?, number(b'm')?),
        _ => return None,
    });
    Some(numbers.len() - rest.len())
}

/// Takes a number of up to three digits, and the `end` after it.
#[inline(always)]
fn take_byte(input: &mut &[u8], end: u8) -> Option<u8> {
    let mut value = 0;
    for (at, &byte) in input.first_chunk::<4>()?.iter().enumerate() {
        if !byte.is_ascii_digit() {
            *input = &input[at + 1..];
            return u8::try_from(value).ok().filter(|_| byte == end);
        }
        value = value * 10 + u32::from(byte - b'0');
    }
    None
}
