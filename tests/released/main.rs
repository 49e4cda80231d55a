//! Programs written against a release keep compiling. The test is that this does.
//!
//! Each module uses every public item that its commit added to the library. So it stops compiling
//! when one goes, a call or a trait no longer fits, or an exhaustive enum or an open struct grows.
#![cfg(feature = "game")]
#![allow(dead_code, deprecated, unused_imports, unused_variables, clippy::all)]

/// Compiles some items in a scope of their own.
macro_rules! uses {
    ($($item:item)*) => {
        const _: () = { $($item)* };
    };
}

/// The struct or variant has just these fields.
macro_rules! builds {
    ($($name:ident)::+ { $($field:tt: $type:ty),* }) => {
        uses!(fn f() { let _ = $($name)::+ { $($field: crate::any::<$type>()),* }; });
    };
}

/// The enum has just these variants, and may be matched without a wildcard.
macro_rules! is_only {
    ($enum:ty: $($variant:ident)|+) => {
        uses!(type It = $enum; fn f(it: It) { match it { $(It::$variant { .. })|+ => {} } });
    };
}

macro_rules! implements {
    ($type:ty: $($bounds:tt)+) => {
        uses!(fn has<T: $($bounds)+>() {} fn f() { has::<$type>() });
    };
}

fn any<T>() -> T {
    unimplemented!()
}

#[rustfmt::skip]
#[path = "439e298.rs"]
mod first;
#[rustfmt::skip]
#[path = "5347737.rs"]
mod second;
