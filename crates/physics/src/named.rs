//! Enums whose variants have names in options and output.

/// Defines an enum with `ALL`, `name`, `Display` and `FromStr`. The literal after `as` names it in errors.
macro_rules! named_enum {
    (
        $(#[$attribute:meta])*
        pub enum $type:ident as $what:literal {
            $($(#[$variant_attribute:meta])* $variant:ident = $name:literal,)*
        }
    ) => {
        $(#[$attribute])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub enum $type {
            $($(#[$variant_attribute])* $variant,)*
        }

        impl $type {
            /// Every variant, in order.
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            /// Its name in options and output.
            pub const fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)*
                }
            }
        }

        impl std::fmt::Display for $type {
            fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                formatter.pad(self.name())
            }
        }

        /// Reads the name in any case, with `-` or `_`.
        impl std::str::FromStr for $type {
            type Err = numerics::Error;

            fn from_str(text: &str) -> numerics::Result<Self> {
                let name = text.trim().to_lowercase().replace('-', "_");
                Self::ALL.iter().copied().find(|variant| variant.name() == name).ok_or_else(|| {
                    numerics::Error::out_of_range($what, text, format!("one of {}", [$($name),*].join(", ")))
                })
            }
        }
    };
}
pub(crate) use named_enum;
