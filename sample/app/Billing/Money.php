<?php

declare(strict_types=1);

namespace App\Billing;

final readonly class Money
{
    public function __construct(public int $cents, public string $currency = 'EUR')
    {
    }

    public function plus(self $other): self
    {
        return new self($this->cents + $other->cents, $this->currency);
    }

    public function times(float $factor): self
    {
        return new self($this->cents * $factor, $this->currency);
    }
}
