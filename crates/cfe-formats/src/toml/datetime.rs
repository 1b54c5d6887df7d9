//! Dates and times.

use std::fmt;
use std::ops::RangeInclusive;

/// One of TOML's four kinds of date and time. It prints in the form of RFC 3339.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Datetime {
    /// An instant, with the minutes by which its clock is ahead of UTC.
    Offset(Date, Time, i16),
    /// A date and time in no particular zone.
    Local(Date, Time),
    /// A whole day.
    Date(Date),
    /// A time on no particular day.
    Time(Time),
}

/// A day of the Gregorian calendar.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Date {
    /// From 0 to 9999.
    pub year: u16,
    /// From 1 to 12.
    pub month: u8,
    /// From 1 to the length of the month.
    pub day: u8,
}

/// A time of day.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Time {
    /// From 0 to 23.
    pub hour: u8,
    /// From 0 to 59.
    pub minute: u8,
    /// From 0 to 60, which is a leap second.
    pub second: u8,
    /// The fraction of the second, truncated as the specification requires.
    pub nanosecond: u32,
}

impl Datetime {
    /// Checks the ranges in a `DATE_TIME` token, whose shape the grammar has checked.
    pub(super) fn from_token(token: &str) -> Result<Self, String> {
        let token = token.as_bytes();
        if token[2] == b':' {
            return Time::read(token).map(Self::Time);
        }
        let date = Date::read(token)?;
        let Some(rest) = token.get("0000-00-00T".len()..) else { return Ok(Self::Date(date)) };
        let Some(zone) = rest.iter().position(|byte| b"Zz+-".contains(byte)) else {
            return Ok(Self::Local(date, Time::read(rest)?));
        };
        Ok(Self::Offset(date, Time::read(&rest[..zone])?, read_offset(&rest[zone..])?))
    }
}

impl Date {
    fn read(text: &[u8]) -> Result<Self, String> {
        let year = u16::from(two_digits(text)) * 100 + u16::from(two_digits(&text[2..]));
        let month = field("month", &text[5..], 1..=12)?;
        let is_leap_year = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
        let days = match month {
            2 => 28 + u8::from(is_leap_year),
            4 | 6 | 9 | 11 => 30,
            _ => 31,
        };
        Ok(Self { year, month, day: field("day", &text[8..], 1..=days)? })
    }
}

impl Time {
    fn read(text: &[u8]) -> Result<Self, String> {
        let fraction = text.get("00:00:00.".len()..).unwrap_or_default();
        let digit = |place| fraction.get(place).map_or(0, |digit| u32::from(digit - b'0'));
        Ok(Self {
            hour: field("hour", text, 0..=23)?,
            minute: field("minute", &text[3..], 0..=59)?,
            second: text.get(6..).map_or(Ok(0), |rest| field("second", rest, 0..=60))?,
            nanosecond: (0..9).fold(0, |sum, place| sum * 10 + digit(place)),
        })
    }
}

fn read_offset(text: &[u8]) -> Result<i16, String> {
    let sign = match text[0] {
        b'+' => 1,
        b'-' => -1,
        _ => return Ok(0),
    };
    let hours = field("offset's hour", &text[1..], 0..=23)?;
    let minutes = field("offset's minute", &text[4..], 0..=59)?;
    Ok(sign * (i16::from(hours) * 60 + i16::from(minutes)))
}

fn field(name: &str, text: &[u8], range: RangeInclusive<u8>) -> Result<u8, String> {
    let value = two_digits(text);
    if range.contains(&value) {
        return Ok(value);
    }
    Err(format!("the {name} is {value}, but must be from {} to {}", range.start(), range.end()))
}

fn two_digits(text: &[u8]) -> u8 {
    (text[0] - b'0') * 10 + (text[1] - b'0')
}

impl fmt::Display for Datetime {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Offset(date, time, 0) => write!(out, "{date}T{time}Z"),
            Self::Offset(date, time, offset) => {
                let (sign, minutes) = (if offset < 0 { '-' } else { '+' }, offset.unsigned_abs());
                write!(out, "{date}T{time}{sign}{:02}:{:02}", minutes / 60, minutes % 60)
            }
            Self::Local(date, time) => write!(out, "{date}T{time}"),
            Self::Date(date) => date.fmt(out),
            Self::Time(time) => time.fmt(out),
        }
    }
}

impl fmt::Display for Date {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{:04}-{:02}-{:02}", self.year, self.month, self.day)
    }
}

impl fmt::Display for Time {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{:02}:{:02}:{:02}", self.hour, self.minute, self.second)?;
        if self.nanosecond == 0 {
            return Ok(());
        }
        let fraction = format!("{:09}", self.nanosecond);
        let places = fraction.trim_end_matches('0').len().next_multiple_of(3);
        write!(out, ".{}", &fraction[..places])
    }
}
