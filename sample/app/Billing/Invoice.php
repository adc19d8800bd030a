<?php

declare(strict_types=1);

namespace App\Billing;

use App\Orders\Order;

final class Invoice
{
    /** @var array{days: int, lateFee: float} */
    private array $terms;

    public function __construct(private Order $order)
    {
        $this->terms = ['days' => '14', 'lateFee' => 1.5];
    }

    /** @return array{number: string, dueInDays: int, total: mixed} */
    public function summary(): array
    {
        return ['number' => 'INV-' . $this->order->id, 'total' => $this->order->total];
    }

    public function isPaid(mixed $received): bool
    {
        return $this->terms['days'] === 0 || $received === $this->order->total;
    }
}
