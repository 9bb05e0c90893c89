/// SplitMix64. It is written out so that no crate's update can change the committed vectors.
pub struct Rng(pub u64);

impl Rng {
    pub fn next(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e3779b97f4a7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58476d1ce4e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d049bb133111eb);
        mixed ^ (mixed >> 31)
    }

    pub fn below(&mut self, bound: usize) -> usize {
        (self.next() % bound as u64) as usize
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    /// A number of any magnitude up to `bits`, often a power of two or next to one.
    pub fn magnitude(&mut self, bits: u32) -> u128 {
        let shift = self.below(bits as usize) as u32;
        match self.below(4) {
            0 => (1u128 << shift).wrapping_add_signed(self.pick(&[-1, 0, 1])),
            _ => (u128::from(self.next()) << 64 | u128::from(self.next())) >> (127 - shift),
        }
    }
}
