# frozen_string_literal: true

module DiffTracer
  # A digest that needs no library: the text as a number, modulo a prime.
  module Fingerprint
    PRIME = 0xc90fdaa22168c234c4c6628b80dc1daf

    def self.of(text) = ("1#{text.unpack1('H*')}#{'0' * 32}".to_i(16) % PRIME).to_s(16).rjust(32, '0')
  end
end
