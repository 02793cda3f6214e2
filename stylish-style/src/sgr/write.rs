//! The SGR codes for a change of style. The ANSI back end, chaining and the macros get theirs here.

use core::fmt;

use crate::attributes::{Effects, Underline};
use crate::color::Color;
use crate::packed::{INDEXED, PackedStyle, Part, RGB};
use crate::style::Style;

/// Room for a change of every attribute at once, which a test makes.
const CAPACITY: usize = 112;

/// `from_utf8` checks this many aligned bytes at once.
const BLOCK: usize = 16;

/// The digits of each number, followed by `;`.
const NUMBERS: &[[u8; 4]; 256] = &{
    let (mut table, mut number) = ([[0; 4]; 256], 0);
    while number < table.len() {
        let n = number as u8;
        let (hundreds, tens, ones) = (b'0' + n / 100, b'0' + n / 10 % 10, b'0' + n % 10);
        table[number] = match n {
            0..10 => [ones, b';', 0, 0],
            10..100 => [tens, ones, b';', 0],
            _ => [hundreds, tens, ones, b';'],
        };
        number += 1;
    }
    table
};

/// The Windows console reads no more parameters than this from one sequence.
const MAX_PARAMETERS: u8 = 16;

/// Effects that share no code with another: the code that sets each and the code that clears it.
const TOGGLES: [(Effects, u8, u8); 5] = [
    (Effects::ITALIC, 3, 23),
    (Effects::REVERSE, 7, 27),
    (Effects::HIDDEN, 8, 28),
    (Effects::STRIKE, 9, 29),
    (Effects::OVERLINE, 53, 55),
];

/// The raw escape codes for a change of style, for where a writer will not do, such as a prompt.
///
/// ```
/// use stylish::ansi::Escape;
/// use stylish::{Color, Style};
///
/// const WARN: Style = Style::new().fg(Color::Yellow).bold();
///
/// let text = format!("{}careful{}", Escape::open(WARN), Escape::close(WARN));
/// assert_eq!(text, "\x1b[33;1mcareful\x1b[0m");
/// assert_eq!(Escape::between(WARN, WARN.faint()).as_str(), "\x1b[22;2m");
/// ```
#[derive(Clone, Copy)]
#[repr(C, align(16))]
pub struct Escape {
    /// While they are written, every parameter is followed by a `;`. The last becomes `m`.
    bytes: [u8; CAPACITY],
    len: usize,
    /// How many parameters the last sequence has.
    parameters: u8,
}

impl Escape {
    /// The codes that lead from ordinary text to `style`.
    pub const fn open(style: Style) -> Self {
        Self::between(Style::new(), style)
    }

    /// The codes that lead from `style` back to ordinary text.
    pub const fn close(style: Style) -> Self {
        Self::between(style, Style::new())
    }

    /// The codes that lead from one style to another: only what changes, or a reset.
    pub const fn between(from: Style, to: Style) -> Self {
        let mut escape = Self::EMPTY;
        escape.encode(PackedStyle::of(&from), PackedStyle::of(&to));
        escape
    }

    /// No codes.
    #[doc(hidden)]
    pub const EMPTY: Self = Self { bytes: [0; CAPACITY], len: 0, parameters: 0 };

    /// Fills an empty escape in place, since it is too large to move for each change of style.
    #[doc(hidden)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn encode(&mut self, from: PackedStyle, to: PackedStyle) {
        if from.0 == to.0 {
            return;
        }
        self.push(b"\x1b[", 2);
        if to.is_plain() {
            self.number(0);
        } else {
            self.changes(from, to);
        }
        self.replace_last(b'm');
    }

    /// The codes as text, empty if nothing changes.
    #[inline]
    pub const fn as_str(&self) -> &str {
        // With the zeros up to the end of a block, the check is twice as quick.
        match str::from_utf8(self.bytes.split_at((self.len + BLOCK - 1) & !(BLOCK - 1)).0) {
            Ok(ascii) => ascii.split_at(self.len).0,
            Err(_) => "",
        }
    }

    /// The same as bytes, which need no check.
    #[doc(hidden)]
    #[inline]
    pub const fn as_bytes(&self) -> &[u8] {
        self.bytes.split_at(self.len).0
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn changes(&mut self, from: PackedStyle, to: PackedStyle) {
        // These three come to 12 parameters at most.
        if from.differs(to, Part::Foreground) {
            self.color(30, to.color_bytes(Part::Foreground));
        }
        if from.differs(to, Part::Background) {
            self.color(40, to.color_bytes(Part::Background));
        }
        if from.differs(to, Part::Intensity) {
            let (old, new) = (from.unpack().intensity, to.unpack().intensity);
            self.pair(22, (old.is_bold(), new.is_bold(), 1), (old.is_faint(), new.is_faint(), 2));
        }
        if from.differs(to, Part::Decoration) {
            self.decoration(from, to);
        }
    }

    const fn decoration(&mut self, from: PackedStyle, to: PackedStyle) {
        let (from, to) = (from.unpack(), to.unpack());
        if from.underline as u8 != to.underline as u8 {
            self.underline(to.underline);
        }
        if !from.underline_color.is_same(&to.underline_color) {
            self.underline_color(to.underline_color);
        }
        if from.effects.bits() != to.effects.bits() {
            self.effects(from.effects, to.effects);
        }
    }

    /// `base` is 30 for the foreground and 40 for the background.
    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn color(&mut self, base: u8, [tag, first, second, third]: [u8; 4]) {
        const BRIGHT: u8 = Color::BrightBlack.tag();
        match tag {
            1..BRIGHT => self.number(base + tag - Color::Black.tag()),
            BRIGHT..INDEXED => self.number(base + 60 + tag - BRIGHT),
            INDEXED => self.numbers(&[base + 8, 5, first]),
            RGB => self.numbers(&[base + 8, 2, first, second, third]),
            _ => self.number(base + 9),
        }
    }

    const fn underline(&mut self, underline: Underline) {
        match underline {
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
    const fn underline_color(&mut self, color: Color) {
        match (color, color.index()) {
            (Color::Rgb(red, green, blue), _) => {
                self.make_room(6);
                // The colour space is left empty.
                self.push(b"58:2::", 6);
                self.parameters += 3;
                self.subparameter(red);
                self.subparameter(green);
                self.number(blue);
            }
            (_, Some(index)) => {
                self.make_room(3);
                self.subparameter(58);
                self.subparameter(5);
                self.number(index);
            }
            (_, None) => self.code(59),
        }
    }

    const fn effects(&mut self, from: Effects, to: Effects) {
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
    }

    /// Two attributes, each as (was set, is set, code), that only `clear` turns off, and together.
    #[cfg_attr(not(debug_assertions), inline(always))]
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

    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn code(&mut self, code: u8) {
        self.make_room(1);
        self.number(code);
    }

    /// Starts another sequence unless this one can take so many more parameters.
    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn make_room(&mut self, parameters: u8) {
        if self.parameters + parameters > MAX_PARAMETERS {
            self.replace_last(b'm');
            self.push(b"\x1b[", 2);
            self.parameters = 0;
        }
    }

    const fn subparameter(&mut self, number: u8) {
        self.number(number);
        self.replace_last(b':');
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn numbers(&mut self, mut numbers: &[u8]) {
        while let [number, rest @ ..] = numbers {
            self.number(*number);
            numbers = rest;
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn number(&mut self, number: u8) {
        let len = 2 + (number >= 10) as usize + (number >= 100) as usize;
        self.push(&NUMBERS[number as usize], len);
        self.parameters += 1;
    }

    /// Appends the first `len` of `bytes`. Copying them all is quicker.
    #[inline]
    const fn push<const N: usize>(&mut self, bytes: &[u8; N], len: usize) {
        if let Some(free) = self.bytes.split_at_mut(self.len).1.first_chunk_mut() {
            *free = *bytes;
        }
        self.len += len;
    }

    #[inline]
    const fn replace_last(&mut self, byte: u8) {
        self.bytes[self.len - 1] = byte;
    }
}

impl fmt::Display for Escape {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

impl fmt::Debug for Escape {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Escape").field(&self.as_str()).finish()
    }
}

impl PartialEq for Escape {
    fn eq(&self, other: &Self) -> bool {
        self.as_str() == other.as_str()
    }
}

impl Eq for Escape {}
