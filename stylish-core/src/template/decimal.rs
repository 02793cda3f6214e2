//! `{:.2}` for floats of everyday size, several times faster than std's general algorithm and
//! with the same digits.

use crate::encode::Inline;
use core::fmt::Write;

const MAX_PRECISION: usize = 9;
const ZEROS: &str = "0000000000";

/// Room for the 20 digits of a `u64` and a point.
pub(super) type Text = Inline<24>;

/// Writes `|number|` with `precision` decimals, unless it is too large, too small or not finite.
#[inline]
pub(super) fn write(text: &mut Text, number: f64, precision: usize) -> Option<()> {
    let scaled = scale(number, precision)?;
    let mut digits = itoa::Buffer::new();
    let digits = digits.format(scaled);
    let (whole, fraction) = digits.split_at(digits.len().saturating_sub(precision));
    if whole.is_empty() { text.write_str("0") } else { text.write_str(whole) }.ok()?;
    if precision > 0 {
        text.write_str(".").ok()?;
        if fraction.len() < precision {
            text.write_str(&ZEROS[..precision - fraction.len()]).ok()?;
        }
        text.write_str(fraction).ok()?;
    }
    Some(())
}

/// `|number| × 10^precision`, worked out exactly and rounded half to even.
#[inline]
fn scale(number: f64, precision: usize) -> Option<u64> {
    const FRACTION_BITS: u32 = f64::MANTISSA_DIGITS - 1;
    const BIAS: u32 = 1023;
    if precision > MAX_PRECISION {
        return None;
    } else if number == 0.0 {
        return Some(0);
    }
    // |number| is mantissa / 2^shift.
    let bits = number.abs().to_bits();
    let mantissa = bits & ((1 << FRACTION_BITS) - 1) | 1 << FRACTION_BITS;
    let shift = (BIAS + FRACTION_BITS).checked_sub((bits >> FRACTION_BITS) as u32)?;
    if !(1..u128::BITS).contains(&shift) {
        return None;
    }
    let exact = u128::from(mantissa) * u128::from(10_u64.pow(precision as u32));
    let is_odd = exact >> shift & 1;
    u64::try_from((exact + (1 << (shift - 1)) - 1 + is_odd) >> shift).ok()
}
