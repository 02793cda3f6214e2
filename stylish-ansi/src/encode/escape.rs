//! The SGR encoder: everything that writes a style as escapes goes through here.

use core::fmt;

use stylish_core::__private::Swatch;
use stylish_core::{Color, Effects, Style, Underline};

pub(super) const RESET: &str = "\x1b[0m";

/// The Windows console reads no more parameters than this from one sequence.
const MAX_PARAMETERS: u8 = 16;
/// Enough for a change of every attribute at once, which a test makes.
const CAPACITY: usize = 112;

/// Effects that share no code with another: the code that sets each and the code that clears it.
const TOGGLES: [(Effects, u8, u8); 5] = [
    (Effects::ITALIC, 3, 23),
    (Effects::REVERSE, 7, 27),
    (Effects::HIDDEN, 8, 28),
    (Effects::STRIKE, 9, 29),
    (Effects::OVERLINE, 53, 55),
];

/// The opening escape of each swatch.
pub(super) static OPENINGS: [&str; Swatch::COUNT] = {
    static ESCAPES: [Escape; Swatch::COUNT] = {
        let mut escapes = [Escape::EMPTY; Swatch::COUNT];
        let mut index = 0;
        while index < Swatch::COUNT {
            escapes[index] = Escape::open(Swatch::from_index(index).style());
            index += 1;
        }
        escapes
    };
    let mut openings = [""; Swatch::COUNT];
    let mut index = 0;
    while index < Swatch::COUNT {
        openings[index] = ESCAPES[index].as_str();
        index += 1;
    }
    openings
};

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
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Escape {
    bytes: [u8; CAPACITY],
    len: u8,
    /// How many the last sequence has.
    parameters: u8,
}

impl Escape {
    pub(super) const EMPTY: Self = Self { bytes: [0; CAPACITY], len: 0, parameters: 0 };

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
        escape.encode(&from, &to);
        escape
    }

    /// The codes as text, empty if nothing changes.
    #[inline]
    pub const fn as_str(&self) -> &str {
        match core::str::from_utf8(self.as_bytes()) {
            Ok(ascii) => ascii,
            Err(_) => "",
        }
    }

    #[inline]
    pub(super) const fn as_bytes(&self) -> &[u8] {
        self.bytes.split_at(self.len as usize).0
    }

    pub(super) const fn encode(&mut self, from: &Style, to: &Style) {
        if to.is_plain() {
            if !from.is_plain() {
                self.code(0);
            }
        } else {
            self.color(30, from.foreground, to.foreground);
            self.color(40, from.background, to.background);
            let (old, new) = (from.intensity, to.intensity);
            self.pair(22, [(old.is_bold(), new.is_bold(), 1), (old.is_faint(), new.is_faint(), 2)]);
            self.underline(from.underline, to.underline);
            self.underline_color(from.underline_color, to.underline_color);
            if !(from.effects.is_empty() && to.effects.is_empty()) {
                self.effects(from.effects, to.effects);
            }
        }
        if self.len > 0 {
            self.byte(b'm');
        }
    }

    /// `base` is 30 for the foreground and 40 for the background.
    #[inline(always)]
    const fn color(&mut self, base: u8, from: Color, to: Color) {
        if same_color(from, to) {
            return;
        }
        match (to, to.index()) {
            (Color::Rgb(red, green, blue), _) => self.group(b';', &[base + 8, 2, red, green, blue]),
            (Color::Indexed(index), _) => self.group(b';', &[base + 8, 5, index]),
            (_, Some(index @ 0..8)) => self.code(base + index),
            (_, Some(index)) => self.code(base + 52 + index),
            (_, None) => self.code(base + 9),
        }
    }

    /// Colons keep a terminal that lacks code 58 from taking the arguments for codes.
    #[inline(always)]
    const fn underline_color(&mut self, from: Color, to: Color) {
        if same_color(from, to) {
            return;
        }
        match (to, to.index()) {
            (Color::Rgb(red, green, blue), _) => {
                self.start_group(6);
                self.numbers(b':', &[58, 2]);
                // The colour space is left empty.
                self.byte(b':');
                self.byte(b':');
                self.numbers(b':', &[red, green, blue]);
            }
            (_, Some(index)) => self.group(b':', &[58, 5, index]),
            (_, None) => self.code(59),
        }
    }

    #[inline(always)]
    const fn underline(&mut self, from: Underline, to: Underline) {
        match to {
            _ if from as u8 == to as u8 => {}
            Underline::None => self.code(24),
            Underline::Double => self.group(b':', &[4, 2]),
            Underline::Curly => self.group(b':', &[4, 3]),
            Underline::Dotted => self.group(b':', &[4, 4]),
            Underline::Dashed => self.group(b':', &[4, 5]),
            _ => self.code(4),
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
            [change(from, to, Effects::BLINK, 5), change(from, to, Effects::RAPID_BLINK, 6)],
        );
        self.pair(
            75,
            [change(from, to, Effects::SUPERSCRIPT, 73), change(from, to, Effects::SUBSCRIPT, 74)],
        );
    }

    /// Two attributes, each as (was set, is set, code), that only `clear` turns off, and together.
    #[inline(always)]
    const fn pair(&mut self, clear: u8, [first, second]: [(bool, bool, u8); 2]) {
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

    #[inline]
    const fn code(&mut self, code: u8) {
        self.start_group(1);
        self.number(code);
    }

    /// Parameters that must stay in one sequence.
    #[inline(always)]
    const fn group(&mut self, separator: u8, numbers: &[u8]) {
        self.start_group(numbers.len() as u8);
        self.numbers(separator, numbers);
    }

    #[inline(always)]
    const fn start_group(&mut self, parameters: u8) {
        if self.parameters + parameters > MAX_PARAMETERS {
            self.byte(b'm');
            self.parameters = 0;
        }
        if self.parameters == 0 {
            self.byte(0x1b);
            self.byte(b'[');
        } else {
            self.byte(b';');
        }
        self.parameters += parameters;
    }

    #[inline(always)]
    const fn numbers(&mut self, separator: u8, numbers: &[u8]) {
        let mut index = 0;
        while index < numbers.len() {
            if index > 0 {
                self.byte(separator);
            }
            self.number(numbers[index]);
            index += 1;
        }
    }

    #[inline(always)]
    const fn number(&mut self, number: u8) {
        if number >= 100 {
            self.byte(b'0' + number / 100);
        }
        if number >= 10 {
            self.byte(b'0' + number / 10 % 10);
        }
        self.byte(b'0' + number % 10);
    }

    #[inline(always)]
    const fn byte(&mut self, byte: u8) {
        self.bytes[self.len as usize] = byte;
        self.len += 1;
    }
}

#[inline(always)]
const fn same_color(a: Color, b: Color) -> bool {
    match (a, b) {
        (Color::Default, Color::Default) => true,
        (Color::Rgb(r, g, b), Color::Rgb(red, green, blue)) => r == red && g == green && b == blue,
        (Color::Indexed(a), Color::Indexed(b)) => a == b,
        (Color::Indexed(_), _) | (_, Color::Indexed(_)) => false,
        _ => matches!((a.index(), b.index()), (Some(a), Some(b)) if a == b),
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
