<?php

declare(strict_types=1);

namespace App\Billing;

interface Gateway
{
    /**
     * Takes a payment.
     *
     * @param array{amount: int<1, max>, currency: 'EUR'|'GBP'|'USD', customer: array{id: int, email: string, country: string}, capture?: bool} $charge
     * @throws PaymentDeclined
     */
    public function charge(array $charge): string;
}
