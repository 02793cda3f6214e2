//! Conversions to and from other crates' types.

#[cfg(feature = "anstyle")]
mod anstyle;
#[cfg(feature = "serde")]
mod serde;
