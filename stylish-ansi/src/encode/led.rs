//! Gives a value that std formats the prepared escapes of its field.

use core::fmt::{Error, Result, Write};

use stylish_core::__private::{Arguments, Bridge, Encoded, Field, Output, Value};
use stylish_core::Style;

use super::encoder::Terminal;

/// Writes `field`, which has no background, and the text before it. Its style is left open.
#[inline(always)]
pub(super) fn write_by_std(
    encoded: &mut Encoded<Terminal, impl Output>,
    field: &Field,
    value: &Value<'_>,
    args: &Arguments<'_>,
) -> Result {
    let bridge = Bridge::new(encoded, field.literal_style());
    let mut led = Led { bridge, state: State::Unled(field) };
    let written = field.write_by_std(&mut led, value, args);
    match led.state {
        State::Direct => written,
        _ => led.forgo_lead().and(written),
    }
}

/// The lead waits for the first text, since it is wrong for a value that is empty or that starts
/// with a style of its own.
struct Led<'a, O> {
    bridge: Bridge<'a, Encoded<Terminal, O>>,
    state: State<'a>,
}

#[derive(Clone, Copy)]
enum State<'a> {
    /// The text before this field is still to be written.
    Unled(&'a Field),
    /// The style of the field is open, and the value has sent nothing but text.
    Direct,
    /// The value may change the style.
    Bridged,
    /// The text before the field was lost.
    Failed,
}

impl<O: Output> Led<'_, O> {
    /// Leaves the rest to the bridge.
    #[cold]
    fn forgo_lead(&mut self) -> Result {
        let written = match self.state {
            State::Unled(field) => self.bridge.sink().write_str(field.before, &Style::new()),
            State::Direct | State::Bridged => Ok(()),
            State::Failed => Err(Error),
        };
        self.state = if written.is_ok() { State::Bridged } else { State::Failed };
        written
    }

    #[inline(never)]
    fn write_any(&mut self, text: &str) -> Result {
        match self.state {
            State::Unled(field) if !text.is_empty() => {
                self.state = State::Direct;
                let Encoded { encoder, output } = self.bridge.sink();
                encoder.write_led(output, field, text)
            }
            _ => self.write_bridged(text),
        }
    }

    #[inline(never)]
    fn write_bridged(&mut self, text: &str) -> Result {
        if !matches!(self.state, State::Bridged) {
            self.forgo_lead()?;
        }
        self.bridge.write_str(text)
    }

    #[inline(never)]
    fn write_any_char(&mut self, c: char) -> Result {
        self.write_str(c.encode_utf8(&mut [0; 4]))
    }
}

impl<O: Output> Write for Led<'_, O> {
    #[inline]
    fn write_str(&mut self, text: &str) -> Result {
        if matches!(self.state, State::Direct) && !text.is_empty() {
            self.bridge.sink().output.text(text)
        } else {
            self.write_any(text)
        }
    }

    #[inline]
    fn write_char(&mut self, c: char) -> Result {
        if matches!(self.state, State::Direct) && c.is_ascii() {
            self.bridge.sink().output.text(c.encode_utf8(&mut [0]))
        } else {
            self.write_any_char(c)
        }
    }
}
