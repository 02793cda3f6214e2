//! Tests of the decoder and the replay.

#![cfg(feature = "std")]

mod decoder;
mod emulator;
mod following;
mod limits;
mod recording;
mod replay;
mod streaming;
mod width;
