//! The SGR encoder: everything that writes a style as escapes goes through here.
//!
//! It is in this crate so that the macros can run it at compile time for constant styles.

use crate::style::{Packed, PackedColor};
use crate::{Effects, Underline};

/// Ends every style.
pub const RESET: &str = "\x1b[0m";

/// Room for a change of every attribute at once, which a test makes, and for a copy of eight bytes
/// at any position. Positions are masked rather than checked.
pub type Buffer = [u8; POSITIONS + 8];
/// A buffer to start with.
pub const EMPTY: Buffer = [0; POSITIONS + 8];
const POSITIONS: usize = 128;

/// The Windows console reads no more parameters than this from one sequence.
const MAX_PARAMETERS: usize = 16;

/// Effects that share no code with another: the code that sets each and the code that clears it.
const TOGGLES: [(Effects, u8, u8); 5] = [
    (Effects::ITALIC, 3, 23),
    (Effects::REVERSE, 7, 27),
    (Effects::HIDDEN, 8, 28),
    (Effects::STRIKE, 9, 29),
    (Effects::OVERLINE, 53, 55),
];

/// Each number with a `;` after it, and the length of the two.
static NUMBERS: [([u8; 4], u8); 256] = {
    let mut numbers = [([0; 4], 0); 256];
    let mut n = 0;
    while n < 256 {
        let [a, b, c] = [b'0' + (n / 100) as u8, b'0' + (n / 10 % 10) as u8, b'0' + (n % 10) as u8];
        numbers[n] = match n {
            0..10 => ([c, b';', 0, 0], 2),
            10..100 => ([b, c, b';', 0], 3),
            _ => ([a, b, c, b';'], 4),
        };
        n += 1;
    }
    numbers
};

/// Writes the escapes that lead from one style to another, and returns their length: only what
/// changes, or a reset.
pub const fn encode(from: Packed, to: Packed, buffer: &mut Buffer) -> usize {
    transition(from, to, buffer)
}

/// [`encode`] from ordinary text, compiled for that case.
pub const fn open(style: Packed, buffer: &mut Buffer) -> usize {
    transition(Packed::PLAIN, style, buffer)
}

#[inline(always)]
const fn transition(from: Packed, to: Packed, buffer: &mut Buffer) -> usize {
    let mut codes = Codes { buffer, len: 0, parameters: 0 };
    codes.push(b"\x1b[");
    if to.is_plain() {
        if !from.is_plain() {
            codes.number(0);
        }
    } else {
        // These three come to 12 parameters at most.
        codes.color(30, from.foreground(), to.foreground());
        codes.color(40, from.background(), to.background());
        let (old, new) = (from.intensity(), to.intensity());
        if old as u8 != new as u8 {
            codes.pair(22, (old.is_bold(), new.is_bold(), 1), (old.is_faint(), new.is_faint(), 2));
        }
        if !(from.is_basic() && to.is_basic()) {
            codes.underline(from.underline(), to.underline());
            codes.underline_color(from.underline_color(), to.underline_color());
            if !(from.effects().is_empty() && to.effects().is_empty()) {
                codes = codes.effects(from.effects(), to.effects());
            }
        }
    }
    if codes.parameters == 0 {
        return 0;
    }
    codes.replace_last(b'm');
    codes.len
}

/// A sequence being written. Every parameter is followed by a `;`, the last of which becomes `m`.
struct Codes<'a> {
    buffer: &'a mut Buffer,
    len: usize,
    parameters: usize,
}

impl Codes<'_> {
    /// `base` is 30 for the foreground and 40 for the background.
    #[inline(always)]
    const fn color(&mut self, base: u8, from: PackedColor, to: PackedColor) {
        let tens = b'0' + base / 10;
        match to.0.to_le_bytes() {
            _ if from.0 == to.0 => {}
            [PackedColor::RGB, red, green, blue] => {
                self.push(&[tens, b'8', b';', b'2', b';']);
                self.parameters += 2;
                self.number(red);
                self.number(green);
                self.number(blue);
            }
            [PackedColor::INDEXED, index, ..] => {
                self.push(&[tens, b'8', b';', b'5', b';']);
                self.parameters += 2;
                self.number(index);
            }
            [0, ..] => self.number(base + 9),
            [tag @ 1..=8, ..] => self.number(base + tag - 1),
            [tag, ..] => self.number(base + 60 + tag - 9),
        }
    }

    #[inline(always)]
    const fn underline(&mut self, from: Underline, to: Underline) {
        match to {
            _ if from as u8 == to as u8 => {}
            Underline::None => self.number(24),
            Underline::Single => self.number(4),
            // The shapes are declared in the order of their codes.
            shape => {
                self.subparameter(4);
                self.number(shape as u8);
            }
        }
    }

    /// Colons keep a terminal that lacks code 58 from taking the arguments for codes.
    #[inline(always)]
    const fn underline_color(&mut self, from: PackedColor, to: PackedColor) {
        match to.0.to_le_bytes() {
            _ if from.0 == to.0 => {}
            [0, ..] => self.number(59),
            [PackedColor::RGB, red, green, blue] => {
                self.make_room(6);
                // The colour space is left empty.
                self.push(b"58:2::");
                self.parameters += 3;
                self.subparameter(red);
                self.subparameter(green);
                self.number(blue);
            }
            [tag, index, ..] => {
                self.make_room(3);
                self.push(b"58:5:");
                self.parameters += 2;
                self.number(if tag == PackedColor::INDEXED { index } else { tag - 1 });
            }
        }
    }

    // Taken by value, so that the caller can keep the rest in registers.
    #[inline(never)]
    const fn effects(mut self, from: Effects, to: Effects) -> Self {
        const fn change(from: Effects, to: Effects, effect: Effects, code: u8) -> (bool, bool, u8) {
            (from.contains(effect), to.contains(effect), code)
        }
        let mut index = 0;
        while index < TOGGLES.len() {
            let (effect, set, clear) = TOGGLES[index];
            if from.contains(effect) != to.contains(effect) {
                self.code(if to.contains(effect) { set } else { clear });
            }
            index += 1;
        }
        self.pair(
            25,
            change(from, to, Effects::BLINK, 5),
            change(from, to, Effects::RAPID_BLINK, 6),
        );
        self.pair(
            75,
            change(from, to, Effects::SUPERSCRIPT, 73),
            change(from, to, Effects::SUBSCRIPT, 74),
        );
        self
    }

    /// Two attributes, each as (was set, is set, code), that only `clear` turns off, and together.
    #[inline(always)]
    const fn pair(&mut self, clear: u8, first: (bool, bool, u8), second: (bool, bool, u8)) {
        let cleared = (first.0 && !first.1) || (second.0 && !second.1);
        if cleared {
            self.code(clear);
        }
        if first.1 && (cleared || !first.0) {
            self.code(first.2);
        }
        if second.1 && (cleared || !second.0) {
            self.code(second.2);
        }
    }

    #[inline(always)]
    const fn code(&mut self, code: u8) {
        self.make_room(1);
        self.number(code);
    }

    /// Starts another sequence unless this one can take so many more parameters.
    #[inline(always)]
    const fn make_room(&mut self, parameters: usize) {
        if self.parameters + parameters > MAX_PARAMETERS {
            self.replace_last(b'm');
            self.push(b"\x1b[");
            self.parameters = 0;
        }
    }

    #[inline(always)]
    const fn subparameter(&mut self, number: u8) {
        self.number(number);
        self.replace_last(b':');
    }

    #[inline(always)]
    const fn number(&mut self, number: u8) {
        let (text, len) = &NUMBERS[number as usize];
        self.push(text);
        self.len = self.len - text.len() + *len as usize;
        self.parameters += 1;
    }

    #[inline(always)]
    const fn push<const N: usize>(&mut self, bytes: &[u8; N]) {
        if let Some(free) = self.buffer.split_at_mut(self.len % POSITIONS).1.first_chunk_mut() {
            *free = *bytes;
        }
        self.len += N;
    }

    #[inline(always)]
    const fn replace_last(&mut self, byte: u8) {
        self.buffer[(self.len - 1) % POSITIONS] = byte;
    }
}
