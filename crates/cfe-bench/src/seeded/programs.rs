//! The bundled formats that have no peer here.

use super::{count, fill, list, pick, word, words};
use fastrand::Rng;

pub fn lambda(rng: &mut Rng, bytes: usize) -> String {
    fill(bytes, "\n", |_| {
        let [f, x, free] = [(); 3].map(|()| rng.lowercase());
        format!("(λ{f}. λ{x}. {f} ({f} {x} {free}))")
    })
}

pub fn miranda(rng: &mut Rng, bytes: usize) -> String {
    fill(bytes, "", |index| {
        let local = |rng: &mut Rng| format!("    v{} = g (h x {}) y\n", word(rng), rng.u16(..));
        let locals = list(count(rng, 1, 4), "", || local(rng));
        format!("|| {}\nf{index} x y =\n  add a b\n  where\n{locals}", words(rng, 6))
    })
}

pub fn lua(rng: &mut Rng, bytes: usize) -> String {
    fill(bytes, "\n", |index| {
        let (field, number, text) = (word(rng), rng.u16(..), words(rng, 5));
        let operator = pick(rng, &["+", "..", "//", "and", "<<", "^"]);
        format!(
            "-- {text}\nfunction module.f{index}(items, ...)\n  \
               local found = {{ name = \"{text}\\n\", [{number}] = [==[{text}]==], 0.5 }}\n  \
               for key, item in pairs(items) do\n    \
                 if item._{field} ~= nil then found[#found + 1] = item:get(key) {operator} -{number} end\n  \
               end\n  return found\nend\n"
        )
    })
}

/// An array of small maps.
pub fn msgpack(rng: &mut Rng, bytes: usize) -> Vec<u8> {
    let (mut items, mut count) = (Vec::new(), 0_u32);
    while items.len() < bytes {
        let (key, text) = (word(rng), words(rng, 8));
        items.extend([0x82, 0xA0 + key.len() as u8].iter().chain(key.as_bytes()));
        items.extend([0xD9, text.len() as u8].iter().chain(text.as_bytes()));
        items.extend([0x01, 0xCE].into_iter().chain(rng.u32(..).to_be_bytes()));
        count += 1;
    }
    [&[0xDD][..], &count.to_be_bytes(), &items].concat()
}
