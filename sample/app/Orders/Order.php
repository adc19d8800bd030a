<?php

declare(strict_types=1);

namespace App\Orders;

use App\Support\HasTimestamps;

final class Order
{
    use HasTimestamps;

    public array $lines = [];

    public function __construct(
        public int $id,
        public int $customerId,
        public ?string $email,
        public string $country,
    ) {
    }

    public function add(string $sku, $quantity)
    {
        $this->lines[$sku] = $quantity;
    }
}
