//! Recognises strings and numbers behind a generic `T`, so that they can skip `core::fmt`.
//!
//! This takes unsafe code; `docs/performance.md` gives the gain. The safe ways fall short: `Any`
//! needs `'static`, which a borrowed `&str` is not, and choosing by method resolution in the macro
//! needs the type to be known already, which `std::format!` does not.

#![allow(unsafe_code, reason = "a measured fast path with no safe equivalent")]

use super::Value;

/// `value` as a string or a number, if it is one. Optimised builds fold this to a constant.
#[inline]
pub(super) fn primitive<'a, T: ?Sized>(value: &'a T) -> Option<Value<'a>> {
    let id = typeid::of::<T>();
    macro_rules! recognise {
        ($($target:ty),* => |$found:ident| $convert:expr) => {$(
            if id == typeid::of::<$target>() {
                // SAFETY: `T` is the target type, lifetimes aside. The only lifetimes in the
                // targets are those of shared references, which are covariant and outlive `'a`
                // because `&'a T` exists, so reading them as `'a` only shortens them.
                let $found: &'a $target = unsafe { &*core::ptr::from_ref(value).cast() };
                return Some($convert);
            }
        )*};
    }
    recognise!(&'a str, &'a &'a str => |text| Value::Str(text));
    #[cfg(feature = "alloc")]
    recognise!(alloc::string::String, &'a alloc::string::String => |text| Value::Str(text));
    // Chaining borrows, so the common integers are known behind a reference too.
    recognise!(u8, u16, u32, u64, usize => |number| Value::Unsigned(*number as _));
    recognise!(&'a u32, &'a u64, &'a usize => |number| Value::Unsigned(**number as _));
    recognise!(i8, i16, i32, i64 => |number| Value::Signed(*number as _));
    recognise!(&'a i32, &'a i64 => |number| Value::Signed(**number as _));
    recognise!(f64 => |number| Value::Float(*number, core::fmt::Display::fmt));
    // Widening changes no digit at a given precision, and without one it is undone.
    recognise!(f32 => |number| Value::Float(f64::from(*number), |wide, f| core::fmt::Display::fmt(&(*wide as f32), f)));
    recognise!(char => |c| Value::Char(*c));
    recognise!(bool => |truth| Value::Str(if *truth { "true" } else { "false" }));
    None
}
