//! Runs the examples of the manual as doctests.

#[doc = include_str!("../README.md")]
struct Readme;

#[doc = include_str!("../docs/back-ends.md")]
struct BackEnds;

#[doc = include_str!("../docs/destinations.md")]
struct Destinations;

#[doc = include_str!("../docs/logs.md")]
struct Logs;

#[doc = include_str!("../docs/values.md")]
struct Values;
